"""Datasets laid out for checking, each alone and those of a case together."""
