"""The calc language: grammar, units, evaluation and substitution. Knows no page and no format."""
