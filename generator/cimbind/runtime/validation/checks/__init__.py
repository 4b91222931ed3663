"""The checks that every profile has."""
