"""Small valid datasets, derived from a profile's model and rules."""
