"""Decides what a YAML file holds, given common/, other versions and the file it replaces."""
