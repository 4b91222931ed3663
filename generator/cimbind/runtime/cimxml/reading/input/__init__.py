"""From paths, archives and bytes to the text of each document."""
