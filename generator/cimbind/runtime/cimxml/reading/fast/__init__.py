"""The reader for the flat form that exporters write."""
