"""Notes («Примітка»): how they are recognised, and how the layout words them."""

import re
from typing import TypeAlias

from msgspec.structs import replace

from notegen.document import tree as t
from notegen.document.prose.reading import Reading
from notegen.document.prose.runs import plain_text, without_start

Note: TypeAlias = list[t.Block]


def opening_of(block: t.Block, reading: Reading) -> re.Match[str] | None:
    """«Примітка.», «Примітка 2 –» or «Примітки» at the start of a paragraph; never «Note that …»."""
    if not isinstance(block, t.Paragraph):
        return None
    one, several = (re.escape(reading.words[key]) for key in ("note", "notes"))
    pattern = (
        rf"(?:(?P<several>{several}|Notes)|{one}|Note)(?:\s+\d+)?(?:\s*(?:[.:–—]|-\s)\s*|$)|\[!NOTE\]\s*"
    )
    return re.match(pattern, plain_text(block.content), re.IGNORECASE)


def split_notes(blocks: list[t.Block], reading: Reading) -> list[Note]:
    """Each typed «Примітка» starts a note, and so does each item of a list under «Примітки»."""
    notes: list[Note] = [[]]
    lists_notes = False
    for block in blocks:
        if isinstance(block, t.Paragraph) and (opening := opening_of(block, reading)):
            content = without_start(block.content, opening.end())
            notes.append([replace(block, content=content)] if content else [])
            lists_notes = bool(opening["several"]) and not content
        elif lists_notes and isinstance(block, t.ItemList):
            notes += [item.blocks for item in block.items]
        else:
            notes[-1].append(block)
    return [note for note in notes if note]


def worded(notes: list[Note], reading: Reading) -> list[t.Block]:
    """Notes that stand in a row."""
    word, dashed = reading.words["note"], reading.layout.notes == "dash"
    blocks: list[t.Block] = []
    if len(notes) == 1:
        openings = [f"{word}\u00a0– " if dashed else f"{word}. "]
    else:
        openings = [f"{n}\u00a0" if dashed else f"{word}\u00a0{n}. " for n in range(1, len(notes) + 1)]
        if dashed and notes:
            blocks.append(t.Paragraph([t.Text(reading.words["notes"])], "note", keep_with_next=True))
    for opening, note in zip(openings, notes, strict=True):
        first, rest = (note[0], note[1:]) if isinstance(note[0], t.Paragraph) else (t.Paragraph([]), note)
        blocks.append(replace(first, content=[t.Text(opening), *first.content], style="note"))
        blocks += [
            replace(block, style="note") if isinstance(block, t.Paragraph) else block for block in rest
        ]
    return blocks
