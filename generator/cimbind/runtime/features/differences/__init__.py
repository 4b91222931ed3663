"""Comparing datasets, and the difference models of IEC 61970-552."""
