"""The one length type of the page model."""

from __future__ import annotations

from msgspec import Struct

_MM_PER_POINT = 25.4 / 72


class Length(Struct, frozen=True, order=True):
    mm: float = 0.0

    @classmethod
    def from_mm(cls, millimetres: float) -> Length:
        return cls(millimetres)

    @classmethod
    def from_pt(cls, points: float) -> Length:
        """From PostScript points, 72 to the inch, as Word and Typst count them (TeX's `bp`)."""
        return cls(points * _MM_PER_POINT)

    @property
    def pt(self) -> float:
        return self.mm / _MM_PER_POINT

    @property
    def twips(self) -> int:
        return round(self.pt * 20)

    @property
    def emu(self) -> int:
        return round(self.mm * 36000)

    def __add__(self, other: Length) -> Length:
        return Length(self.mm + other.mm)

    def __sub__(self, other: Length) -> Length:
        return Length(self.mm - other.mm)

    def __neg__(self) -> Length:
        return Length(-self.mm)

    def __mul__(self, factor: float) -> Length:
        return Length(self.mm * factor)

    def __truediv__(self, divisor: float) -> Length:
        return Length(self.mm / divisor)

    def __bool__(self) -> bool:
        return self.mm != 0


ZERO = Length()
