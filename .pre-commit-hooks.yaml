- id: cimbind-check
  name: cimbind generate --check
  description: Fails when the generated package is not what the profiles and settings give.
  entry: cimbind generate --check
  language: python
  # A deleted file is drift too, and pre-commit would pass no name for it.
  always_run: true
  pass_filenames: false
