"""What can be done with a dataset. No feature imports another."""
