"""Moving a dataset to another version of its profile."""
