"""What every generated package shares. Standard library and relative imports only."""
