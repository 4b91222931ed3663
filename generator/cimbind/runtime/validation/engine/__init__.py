"""Evaluates the rules that profiles declare."""
