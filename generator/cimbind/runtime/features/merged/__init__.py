"""The files of a combined version as one set of objects, and the way back to the files."""
