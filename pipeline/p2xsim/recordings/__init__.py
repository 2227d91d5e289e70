"""Reading recordings: a file holds sweeps, and a sweep holds named series."""
