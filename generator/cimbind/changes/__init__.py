"""Finds what changed between two profile versions, and what each change breaks."""
