"""A small project, and notegen's long-running commands as real processes."""

import http.client
import json
import os
import re
import signal
import subprocess
import sys
import time
from contextlib import closing, contextmanager

from tests.support.project_folders import write_files

PATIENCE = 90
NOTE = """\
# Курсовий проєкт
title: Вал
inputs:
  M: 1000 Н·м   # із завдання
  d:
    value: 70 мм
    about: діаметр вала
  [τ]: 20 МПа
cases:
  heavy:
    M: 2000 Н·м
"""
# τ = 16·1000 / (π·0,07³) = 14,85 МПа; with d = 60 мм it is 23,58 МПа.
SHAFT = """\
# Розрахунок вала

```calc
τ = 16*M/(pi*d^3) -> МПа   # напруження кручення
check size: d <= 100 мм    # умова габариту
check torsion: τ <= [τ]    # умова міцності
```
"""
ENDING = "# Опис\n\n" + "Вал передає крутний момент від двигуна до робочого колеса.\n\n" * 90 + "Кінець.\n"


def small_project(folder):
    return write_files(folder, {"note.yaml": NOTE, "chapters/1.md": SHAFT, "chapters/2.md": ENDING})


def eventually(answer):
    """The first true answer."""
    deadline = time.monotonic() + PATIENCE
    while not (found := answer()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return found


class Running:
    def __init__(self, process, log):
        self.process, self.log = process, log

    @property
    def output(self):
        return self.log.read_text(encoding="utf-8")

    @property
    def port(self):
        return int(eventually(lambda: re.search(r"127\.0\.0\.1:(\d+)/", self.output))[1])

    @property
    def address(self):
        return f"http://127.0.0.1:{self.port}"

    def interrupt(self):
        self.process.send_signal(signal.SIGINT)
        return self.process.wait(PATIENCE)

    def connection(self):
        return closing(http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE))

    def ask(self, method, path, headers=None, body=None):
        with self.connection() as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            response.data = response.read()
            return response

    def post(self, path, **body):
        return self.ask("POST", path, {"Origin": self.address}, json.dumps(body))

    def state(self, wanted=lambda state: True):
        """The first finished state that is as wanted."""
        with self.connection() as connection:
            connection.request("GET", "/events")
            events = (line for line in connection.getresponse() if line.startswith(b"data:"))
            states = (json.loads(line.removeprefix(b"data:")) for line in events)
            return next(state for state in states if not state["busy"] and wanted(state))


@contextmanager
def running(log, *arguments, cwd=None):
    environment = os.environ | {"NOTEGEN_LANG": "en", "PYTHONUTF8": "1"}
    command = [sys.executable, "-m", "notegen", *map(str, arguments)]
    with (
        log.open("wb") as output,
        subprocess.Popen(command, stdout=output, stderr=output, env=environment, cwd=cwd) as process,
    ):
        try:
            yield Running(process, log)
        finally:
            process.send_signal(signal.SIGTERM if os.name == "nt" else signal.SIGINT)
            try:
                process.wait(15)
            except subprocess.TimeoutExpired:
                process.kill()


def serving(project, *options):
    return running(project.parent / "serve.log", "serve", project, "--no-browser", "--port", 0, *options)
