"""The Jinja environment of the LaTeX templates."""

from jinja2 import FileSystemLoader, StrictUndefined
from jinja2.sandbox import SandboxedEnvironment

from notegen.resources import TEMPLATES


def environment() -> SandboxedEnvironment:
    """Nothing is escaped: the writer passes markup.

    Braces, `%` and `#` belong to LaTeX, so templates use `<< value >>`, `<% statement %>`
    and `<# comment #>`.
    """
    return SandboxedEnvironment(
        loader=FileSystemLoader(TEMPLATES / "latex", encoding="utf-8"),
        variable_start_string="<<",
        variable_end_string=">>",
        block_start_string="<%",
        block_end_string="%>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        undefined=StrictUndefined,
    )
