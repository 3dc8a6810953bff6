"""What a step prints, apart from any format: formulas, substitutions and conditions with their digits."""
