"""Checks datasets against their profiles."""
