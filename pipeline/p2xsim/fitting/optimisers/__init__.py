"""The search methods.

Each is a module with a function `minimise(error, random, starts)`, which returns why it stopped.
"""

METHODS = {
    "least-squares": "least_squares",
    "genetic": "genetic",
    "cmaes": "cmaes",
}
