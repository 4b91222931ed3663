"""From a vocabulary to one document that spells out every definition."""
