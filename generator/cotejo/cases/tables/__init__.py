"""The tables whose columns Cotejo knows: every `Row` subclass in this package's modules.

A module may also declare `PARAMETERS`, a dict from name to `Column`: the single numbers that its
rules read from `parameters.csv`. And it may define `faults(case)`, which yields what is wrong
between rows or tables.
"""

import importlib
import pkgutil
from functools import cache
from types import ModuleType

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Row
from cotejo.errors import Problem, while_legible


@cache
def known_tables() -> dict[str, type[Row]]:
    return {
        value.table: value
        for module in _modules()
        for value in vars(module).values()
        if isinstance(value, type) and issubclass(value, Row) and hasattr(value, "table")
    }


@cache
def known_parameters() -> dict[str, Column]:
    return {
        name: column
        for module in _modules()
        for name, column in getattr(module, "PARAMETERS", {}).items()
    }


def faults_between_tables(case: Case) -> list[Problem]:
    finders = [module.faults for module in _modules() if hasattr(module, "faults")]
    return [problem for find in finders for problem in while_legible(find, case)]


def _modules() -> list[ModuleType]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return [importlib.import_module(f"{__name__}.{name}") for name in names]
