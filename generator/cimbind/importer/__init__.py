"""From RDFS and SHACL to YAML. `run.py` lists the passes."""
