"""From declared rules to the trees that Python and SHACL both run."""
