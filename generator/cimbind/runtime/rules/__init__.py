"""The syntax tree of a rule, which the generator builds too."""
