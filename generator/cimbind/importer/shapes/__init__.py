"""Turns the SHACL of a release into rules.

    files = read_shapes(folder)              # once for a release; any depth; or a list of files
    found = official_rules(files, profile)   # for each built `model.profile.Profile`

`found.rules` holds every named rule of that version as YAML, with every scalar as text:

- A rule in SHACL Core has its tests and `imported: true`. It is known to compile against the
  profile. An import may replace any rule that has this key.
- Any other rule is `{to_declare: reason, digest: ...}`, and its name is in `found.untranslated`.
  Whoever declares it keeps the `digest`. If `found.digests` later gives another one for that name,
  the official query has changed.

`found.warnings` says what was repaired. `rule_names(files)` gives all names, so that a caller can
tell which of them no version took. Shapes that only repeat the RDFS have no rule name,
and give no rule.

reading.py parses, belonging.py picks the shapes of a version, terms.py looks up their classes and
properties, translation.py makes the tests, and rules.py puts the rules together.
"""

from cimbind.importer.shapes.reading import ShapesFile, read_shapes, rule_names
from cimbind.importer.shapes.rules import OfficialRules, official_rules

__all__ = ["OfficialRules", "ShapesFile", "official_rules", "read_shapes", "rule_names"]
