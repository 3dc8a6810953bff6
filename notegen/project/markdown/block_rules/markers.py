"""List markers that CommonMark lacks: `а)`, and the dash or bullet of a list pasted from Word."""

import re

_LETTER = re.compile(r"^([ \t>]*+)([a-zа-яґєії])(?=\)[ \t])", re.MULTILINE)
_DASH = re.compile(r"^([ \t>]*+)[–—•](?=[ \t])")


def with_common_markers(text: str) -> str:
    """A text of the same length for the block parser. Contents are always taken from the original."""
    # Only a list that starts at 1 may interrupt a paragraph; so may only one that starts at «а».
    text = _LETTER.sub(lambda found: found[1] + ("1" if found[2] in "aа" else "2"), text)
    lines: list[str] = []
    may_be_item = True
    for line in text.replace("\r", " ").split("\n"):
        lines.append(_DASH.sub(r"\1-", line) if may_be_item else line)
        # A dash may also start a wrapped line of a sentence, so the line above must fit a list.
        may_be_item = lines[-1] != line or line.rstrip(" \t>")[-1:] in ("", ":", ";")
    return "\n".join(lines)
