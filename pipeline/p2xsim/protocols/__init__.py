"""What is done to a cell, and when."""
