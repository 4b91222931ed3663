"""From the model to files on disk."""
