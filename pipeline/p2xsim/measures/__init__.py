"""Measuring one trace, simulated or recorded."""
