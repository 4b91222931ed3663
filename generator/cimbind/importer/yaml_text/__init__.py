"""Writes a document as YAML text."""
