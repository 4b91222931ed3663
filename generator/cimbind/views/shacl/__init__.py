"""The shapes of a version. Their SPARQL is easier to build in Python than in a template."""
