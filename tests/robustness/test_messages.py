"""The message catalogues against the code that uses them."""

import ast
import re
from functools import cache
from string import Formatter

import pytest

from notegen.messages import LANGUAGES, catalogue
from tests.support.notes import ROOT

PACKAGE = ROOT / "notegen"
AREAS = sorted(path.stem for path in (PACKAGE / "messages").glob("*.toml"))
ENTRIES = {f"{area}.{name}": entry for area in AREAS for name, entry in catalogue(area).items()}
KEY = re.compile(rf"(?:{'|'.join(AREAS)})\.[a-z0-9-]+")


@cache
def nodes():
    # Typst has functions such as `math.root`.
    paths = set(PACKAGE.rglob("*.py")) - {PACKAGE / "writers/typst/math.py"}
    trees = (ast.parse(path.read_text(encoding="utf-8")) for path in paths)
    return [node for tree in trees for node in ast.walk(tree)]


def literal_keys():
    texts = (node.value for node in nodes() if isinstance(node, ast.Constant) and isinstance(node.value, str))
    return set(filter(KEY.fullmatch, texts))


def placeholders(pattern):
    return {name for _, name, _, _ in Formatter().parse(pattern) if name is not None}


@pytest.mark.parametrize("area", AREAS)
def test_every_message_has_both_languages_with_the_same_placeholders(area):
    for name, entry in catalogue(area).items():
        assert set(entry) - {"hint"} == set(LANGUAGES), name
        for texts in filter(None, (entry, entry.get("hint"))):
            assert placeholders(texts["en"]) == placeholders(texts["uk"]), name


def test_every_key_in_the_code_exists():
    file_names = {key for key in literal_keys() if key.endswith((".yaml", ".toml"))}
    assert literal_keys() - file_names - set(ENTRIES) == set()


def test_every_message_is_used():
    page = "".join(path.read_text(encoding="utf-8") for path in (PACKAGE / "serve/page").iterdir())
    on_page = {f"serve.page-{word}" for word in re.findall(r"[a-z][a-z-]*", page)}
    assert set(ENTRIES) - literal_keys() - on_page == set()


def test_every_message_is_given_its_parameters():
    for call in (node for node in nodes() if isinstance(node, ast.Call)):
        if getattr(call.func, "id", "") == "Message" and isinstance(call.args[0], ast.Constant):
            entry, given = ENTRIES[call.args[0].value], {keyword.arg for keyword in call.keywords}
            needed = placeholders(entry["en"] + entry.get("hint", {}).get("en", ""))
            assert None in given or needed <= given, call.args[0].value
