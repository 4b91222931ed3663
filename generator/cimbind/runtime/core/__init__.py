"""Names, identifiers, literals, the schema, objects and their statements."""
