"""Runs the templates, ours and a project's own."""
