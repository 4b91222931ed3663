"""Writes the JSON Schemas that let an editor check and complete the YAML."""

import json
import sys
from pathlib import Path

from cimbind.source.format import CommonSpec, ProfileSpec, json_schema


def schema_files() -> dict[str, str]:
    schemas = {"profile.json": json_schema(ProfileSpec), "common.json": json_schema(CommonSpec)}
    return {name: json.dumps(schema, indent=2) + "\n" for name, schema in schemas.items()}


if __name__ == "__main__":
    for name, text in schema_files().items():
        Path(sys.argv[1], name).write_text(text, "utf-8", newline="\n")
