"""The exports of plate readers: blocks of wells in columns, in rows, or drawn as grids."""
