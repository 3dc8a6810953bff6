"""Makes markdown-it rules out of functions that read one piece."""

from collections.abc import Callable
from typing import TypeAlias

from markdown_it.rules_inline import StateInline

from notegen.project.markdown.excerpt import Excerpt
from notegen.project.markdown.pieces import Piece, Pieces

Rule: TypeAlias = Callable[[StateInline, bool], bool]
Found: TypeAlias = tuple[Piece | None, int] | None
"""What was read, or None for markup that prints nothing, and where it ends."""
Reader: TypeAlias = Callable[[Excerpt, int, int], Found]


def starting_with(opening: str) -> Callable[[Reader], Rule]:
    """The reader gets the text, the position of `opening`, and the position that it must not pass."""

    def rule_of(read: Reader) -> Rule:
        def rule(state: StateInline, silent: bool) -> bool:
            if not state.src.startswith(opening, state.pos, state.posMax):
                return False
            if (found := read(excerpt_of(state), state.pos, state.posMax)) is None:
                return False
            piece, state.pos = found
            if not silent:
                state.push("piece", "", 0).meta.update(piece=piece, end=state.pos)
            return True

        return rule

    return rule_of


def excerpt_of(state: StateInline) -> Excerpt:
    excerpt: Excerpt = state.env["excerpt"]
    return excerpt


def enclose(state: StateInline, inside: range, end: int, build: Callable[[Pieces], Piece]) -> None:
    """Read `inside` as Markdown, for `build` to make a piece of."""
    limit = state.posMax
    state.push("piece_open", "", 1).meta.update(build=build, end=inside.start)
    state.pos, state.posMax = inside.start, inside.stop
    state.md.inline.tokenize(state)
    state.push("piece_close", "", -1).meta["end"] = end
    state.posMax = limit
