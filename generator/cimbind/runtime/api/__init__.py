"""The classes and functions that users call: the only layer that knows all the others."""
