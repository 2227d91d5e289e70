"""Running many simulations: sweeps and the study, on any workers."""
