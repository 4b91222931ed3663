"""What the package knows of its profile versions."""
