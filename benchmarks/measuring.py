"""Runs commands in turn and keeps their medians. Needs a POSIX system, for the peak memory of a child."""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | Path]

REPORTGEN = [sys.executable, "-m", "reportgen"]


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float  # of the largest single process


def _run(commands: Sequence[Command]) -> Measure:
    # An installed package has its bytecode, so the checkout may write its own.
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    peak = 0
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start = time.perf_counter()
        for command in commands:
            process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            if process.returncode:
                log.seek(0)
                sys.exit(f"{command} failed:\n{log.read().decode(errors='replace')[-2000:]}")
            peak = max(peak, usage.ru_maxrss)
        return Measure(time.perf_counter() - start, peak / (2**20 if sys.platform == "darwin" else 2**10))


def in_turn(
    cases: Mapping[str, Sequence[Command]], rounds: int, *, warm_up: bool = True
) -> dict[str, Measure]:
    """Each case runs in a new, empty folder. Taking turns spreads the machine's moods over all of them."""
    runs = [{name: _run(commands) for name, commands in cases.items()} for _ in range(rounds + warm_up)][
        warm_up:
    ]
    return {
        name: Measure(
            statistics.median(run[name].seconds for run in runs), max(run[name].megabytes for run in runs)
        )
        for name in cases
    }
