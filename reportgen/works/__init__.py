"""The works. Each package here is one handbook, and lists its works in `WORKS`."""

import pkgutil
from functools import cache
from importlib import import_module

from reportgen.errors import InputError, suggest
from reportgen.works.work import Work


@cache
def all_works() -> dict[str, Work]:
    handbooks = [module.name for module in pkgutil.iter_modules(__path__) if module.ispkg]
    return {work.id: work for name in handbooks for work in import_module(f"{__name__}.{name}").WORKS}


def find_work(name: str) -> Work:
    works = all_works()
    if name.lower() not in works:
        raise InputError(f"There is no work called '{name}'. {suggest(name, works)}")
    return works[name.lower()]
