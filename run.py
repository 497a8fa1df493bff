"""Sets reportgen up in .venv beside this file, then runs it.

python run.py build vktu --variant 47      any reportgen command
python run.py test                         the tests; further arguments go to pytest
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
PYTHON = ENVIRONMENT / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def install(*, for_tests: bool) -> None:
    """Does nothing where the same requirements are already installed."""
    requirements = b"".join((ROOT / name).read_bytes() for name in ("pyproject.toml", "constraints.txt"))
    wanted = hashlib.sha256(requirements + os.fsencode(ROOT)).hexdigest()
    stamp = ENVIRONMENT / ("installed-for-tests" if for_tests else "installed")
    if PYTHON.exists() and stamp.exists() and stamp.read_text(encoding="ascii") == wanted:
        return
    print("Setting up; the first time takes a few minutes.", file=sys.stderr)
    try:
        venv.create(ENVIRONMENT, with_pip=True)
        pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        target = ".[dev]" if for_tests else "."
        subprocess.run([*pip, "-c", "constraints.txt", "-e", target], cwd=ROOT, check=True, stdout=sys.stderr)
    except (OSError, subprocess.CalledProcessError):
        sys.exit(
            "Setting up failed. Check the internet connection (and python3-venv on Debian), then try again."
        )
    stamp.write_text(wanted, encoding="ascii")


def main(arguments: "list[str]") -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python meets first
        sys.exit("reportgen needs Python 3.11 or later. Install a newer one from python.org.")
    for_tests = arguments[:1] == ["test"]
    install(for_tests=for_tests)
    if for_tests:
        return subprocess.call([str(PYTHON), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=ROOT)
    return subprocess.call([str(PYTHON), "-m", "reportgen", *arguments])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
