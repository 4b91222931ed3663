"""The base of generated classes, and what an object keeps of its file."""
