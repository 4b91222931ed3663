"""XML names and elements."""
