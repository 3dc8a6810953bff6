"""Runs the `notegen` command inside the test's process."""

from click.testing import CliRunner

from notegen.cli import notegen


def invoke(*arguments):
    return CliRunner(env={"NOTEGEN_LANG": "en"}).invoke(
        notegen, list(map(str, arguments)), catch_exceptions=False
    )
