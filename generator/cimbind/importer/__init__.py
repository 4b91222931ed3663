"""From RDFS to YAML. `run.py` lists the passes."""
