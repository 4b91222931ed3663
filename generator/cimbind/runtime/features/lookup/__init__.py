"""Finds objects by identifier, name and reference, and walks from one to the next."""
