"""Which parameters matter to an output."""
