"""Makes everything fit the page, once for all the writers."""

from notegen.document.typeset.blocks import typeset, typeset_front
from notegen.document.typeset.glyphs import check_glyphs

__all__ = ["check_glyphs", "typeset", "typeset_front"]
