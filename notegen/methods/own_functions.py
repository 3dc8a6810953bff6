"""Runs a project's own Python file. Only `--allow-python` leads here."""

import sys
import traceback
from collections.abc import Mapping
from types import ModuleType

from notegen.diagnostics import error
from notegen.messages import Message
from notegen.project.files import ProjectFiles

OWN_FUNCTIONS = "functions.py"


def load_own_functions(files: ProjectFiles) -> Mapping[str, object]:
    source = files.read_source(OWN_FUNCTIONS)
    module = ModuleType("notegen_project_functions")
    # Dataclasses and type hints look their module up by name.
    sys.modules[module.__name__] = module
    try:
        exec(compile(source.text, source.name, "exec"), module.__dict__)
    except (Exception, SystemExit) as failure:
        frames = [
            frame for frame in traceback.extract_tb(failure.__traceback__) if frame.filename == source.name
        ]
        line = failure.lineno if isinstance(failure, SyntaxError) else frames[-1].lineno if frames else 1
        reason = f"{type(failure).__name__}: {failure}"
        raise error(Message("methods.python-failed", reason=reason), source.span(line or 1)) from None
    return module.__dict__
