"""A work's result and report, put through the calculator and compared with each other."""

from unittest.mock import patch

from jinja2 import BytecodeCache

import reportgen
from reportgen.document.prose import ProseEnvironment
from tests.support import reports
from tests.support.calculator import check_substitutions


class _Compiled(BytecodeCache):
    """Compiling the templates afresh would take most of each report's time."""

    def __init__(self):
        self._code = {}

    def load_bytecode(self, bucket):
        bucket.code = self._code.get((bucket.key, bucket.checksum))

    def dump_bytecode(self, bucket):
        self._code[bucket.key, bucket.checksum] = bucket.code


_COMPILED = _Compiled()


def _environment(*arguments):
    environment = ProseEnvironment(*arguments)
    environment.bytecode_cache = _COMPILED
    return environment


def document_of(work, **task):
    with patch("reportgen.report.ProseEnvironment", _environment):
        return reports.of_work(work, **task)


def checked_report(work, **task):
    """Returns the result and the report's prose."""
    result, document = reportgen.solve(work, **task), document_of(work, **task)
    assert check_substitutions(document) >= 8
    reports.assert_checkpoints_are_printed(result, document)
    return result, reports.prose(document)


def codes(result):
    return {note.code for note in result.notes}


def rows(first, width, counts):
    """Grouped data."""
    return [[first + i * width, first + (i + 1) * width, count] for i, count in enumerate(counts)]
