"""Sorts the given files into profile versions, each with its SHACL."""
