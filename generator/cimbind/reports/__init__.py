"""Renders a validation report. Each format is a module that yields its output in pieces."""
