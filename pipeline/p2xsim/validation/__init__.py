"""Whether each model is reproduced, describes its fitted data, and predicts other data."""
