"""What every layer stands on: errors, units, files, tables and workers."""
