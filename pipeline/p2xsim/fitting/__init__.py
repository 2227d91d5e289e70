"""Fitting a model to recordings: the problem, the error, the search, and how far to trust it."""
