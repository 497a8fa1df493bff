"""Runs the command line in this process."""

import contextlib
import io
from types import SimpleNamespace

import pytest

from reportgen.cli import main


def run(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(err), pytest.raises(SystemExit) as stop:
        main([str(argument) for argument in arguments])
    return SimpleNamespace(status=stop.value.code, out=out.getvalue(), err=err.getvalue())
