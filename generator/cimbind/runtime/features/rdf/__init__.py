"""Datasets as RDF graphs."""
