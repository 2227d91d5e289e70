"""A local page with sliders. It shows what the public API gives, and computes nothing itself."""
