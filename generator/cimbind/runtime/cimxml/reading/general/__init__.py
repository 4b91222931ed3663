"""The reader that takes any RDF/XML."""
