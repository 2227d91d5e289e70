"""The version of p2xsim."""

__version__ = "1.2.0"
