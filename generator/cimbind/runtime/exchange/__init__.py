"""Which datasets belong together: what they require and supersede, and the cases they make."""
