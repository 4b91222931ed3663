"""From objects to cells, and from cells to files."""
