"""From CIMXML to objects, and back."""
