"""From files and frames to sheets of cells, and from cells to values."""
