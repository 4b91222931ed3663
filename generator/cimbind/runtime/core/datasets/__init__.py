"""What a dataset holds: its header and its objects."""
