"""The command line: a thin door onto the library."""

import io
import logging
import sys
from collections.abc import Sequence

from reportgen.errors import InputError

BAD_INPUT, FAULT = 2, 1


def main(arguments: Sequence[str] | None = None) -> None:
    from reportgen.cli import groups, marking, serving  # noqa: F401 - they add their commands
    from reportgen.cli.commands import app

    arguments = list(sys.argv[1:] if arguments is None else arguments)
    debug = "--debug" in arguments
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # an old console has no Ω or Ә
            stream.reconfigure(errors="backslashreplace")
    logging.getLogger("reportgen").handlers = [logging.StreamHandler()]
    try:
        app([argument for argument in arguments if argument != "--debug"], prog_name="reportgen")
    except Exception as error:
        if debug:
            raise
        if isinstance(error, InputError):
            print(f"Error: {error}", file=sys.stderr)
            sys.exit(BAD_INPUT)
        print(
            f"reportgen failed: {type(error).__name__}: {error}. Add --debug for the details.",
            file=sys.stderr,
        )
        sys.exit(FAULT)
