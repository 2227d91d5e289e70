"""Whole experiments: from files and a layout, through signals and responses, to summaries."""
