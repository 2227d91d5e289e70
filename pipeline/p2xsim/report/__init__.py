"""Telling people of results: accounts for terminals and notebooks, and the validation page."""
