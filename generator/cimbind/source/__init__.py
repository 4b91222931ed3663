"""From YAML files to one merged, well-formed document per profile version."""
