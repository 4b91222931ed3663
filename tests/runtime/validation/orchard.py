"""The made-up profile that uses the whole rule language."""

from pathlib import Path

ORCHARD = Path(__file__).with_name("language.yaml")
