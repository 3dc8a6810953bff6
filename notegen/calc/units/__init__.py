"""Units on pint: their spellings, their dimensions and the choice of one for a result."""

from notegen.calc.units.dimension import Dimension
from notegen.calc.units.reading import parse_unit
from notegen.calc.units.unit import PLAIN, Unit

__all__ = ["PLAIN", "Dimension", "Unit", "parse_unit"]
