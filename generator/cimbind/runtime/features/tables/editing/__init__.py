"""From sheets of cells to new, changed and removed objects."""
