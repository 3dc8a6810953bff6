"""What Markdown needs from its surroundings in order to become blocks."""

from collections.abc import Callable

from msgspec import Struct

from notegen.document.math import MathNode
from notegen.document.tree import Inline
from notegen.project.model import Field


class Surroundings(Struct, frozen=True):
    """The callables take what stands between `{{` and `}}` and raise `NoteError` when it is wrong."""

    quote: Callable[[Field], list[Inline]]
    quote_in_math: Callable[[Field], MathNode]
    scope: tuple[str, ...] = ()
    """The chain of `use` aliases, for labels."""
    heading_shift: int = 0
    """Added to typed heading levels, so that a method's headings go under the current one."""
