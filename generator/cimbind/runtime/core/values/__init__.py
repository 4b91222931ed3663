"""The values that properties hold: literals, enumerations and references."""
