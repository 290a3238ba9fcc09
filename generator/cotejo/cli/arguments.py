"""The arguments that several commands take."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

import typer

from cotejo.cases.case import Case
from cotejo.cases.catalogue import locate
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from cotejo.errors import Problem

CaseArgument = Annotated[
    str, typer.Argument(metavar="CASE", help="An id, or the path of a case folder or workbook.")
]
CasesArgument = Annotated[
    list[str] | None,
    typer.Argument(metavar="[CASE]...", help="Ids or paths of cases. By default, all of them."),
]
DataOption = Annotated[
    Path | None,
    typer.Option("--data", metavar="DIR", help="A folder of cases, instead of the bundled ones."),
]
JsonOption = Annotated[bool, typer.Option("--json", help="Print the result as JSON.")]


def open_case(name: str, data: Path | None = None) -> Case:
    case = load_case(locate(name, data))
    warn(doubts(case))
    return case


def warn(problems: Iterable[Problem]) -> None:
    for problem in problems:
        print(f"Warning: {problem}", file=sys.stderr)
