"""Puts a method's words into another language and leaves its formulas alone.

A translation is a YAML file of `original: translated` pairs. Each original is a whole paragraph, heading,
comment, `> ` line, title or quoted text of the method.
"""

import re

from notegen.diagnostics import Report, Source, Span
from notegen.messages import Message
from notegen.project.model import Field
from notegen.project.yaml_reader import YamlMap, read_yaml

_OPENINGS = r'^[ \t]*(?:> ?)?(?:#+ |[-*] |title: )?|(?<=\s)# +|(?<=")|(?<=\| )'
_CLOSINGS = r'[ \t]*(?:\{[#.-][^\n]*\})?$|"| +\|'
_BETWEEN_WORDS = r"(?:[ \t]+|[ \t]*\n[ \t]*(?:> ?)?)"


def translated(method: Source, translation: Source, report: Report) -> Source:
    pairs = read_yaml(Span(translation, 0, len(translation.text)), report)
    if not isinstance(pairs, YamlMap):
        report.error(Message("methods.translation-shape"), pairs.span)
        return method
    text = method.text
    for original, words in pairs.entries:
        if not isinstance(words, Field) or not original.text.strip():
            report.error(Message("methods.translation-shape"), original.span)
            continue
        text, count = _replaced(text, original.text, " ".join(words.text.split()))
        if not count:
            report.warn(Message("methods.translation-unused"), original.span)
    return Source(method.name, text)


def _replaced(text: str, original: str, words: str) -> tuple[str, int]:
    pattern = _BETWEEN_WORDS.join(map(re.escape, original.split()))

    def replacement(found: re.Match[str]) -> str:
        # Keep the number of lines, so that an error below still names its true line.
        return found["opening"] + words + "\n" * found.group().count("\n")

    return re.subn(
        rf"(?P<opening>{_OPENINGS}){pattern}(?={_CLOSINGS})", replacement, text, flags=re.MULTILINE
    )
