"""`cotejo new`."""

import datetime
import sys
from pathlib import Path
from typing import Annotated

import typer

from cotejo.audit.gate.baseline import baseline_path, read_baseline, write_baseline
from cotejo.cases import reference, starter
from cotejo.cases.write import write_case
from cotejo.cli.arguments import DataOption, open_case
from cotejo.errors import InputError, Problem


def command(
    path: Annotated[
        Path, typer.Argument(help="A new folder, or a new workbook if it ends in .xlsx.")
    ],
    like: Annotated[
        str | None, typer.Option(metavar="CASE", help="Start as a copy of this case.")
    ] = None,
    data: DataOption = None,
) -> None:
    """Start a case, empty or like another."""
    workbook = path.suffix.lower() == ".xlsx"
    case_id = starter.id_from(path.stem if workbook else path.resolve().name)
    if workbook and baseline_path(path).exists() and not path.exists():
        cause = "A new workbook would take this baseline for its own."
        raise InputError(Problem(str(baseline_path(path)), cause, "Move it, or use another name."))
    if like is None:
        write_case(path, *starter.empty_case(case_id, datetime.date.today()))
    else:
        model = open_case(like, data)
        baseline = read_baseline(baseline_path(model.path))
        write_case(path, *starter.copy_of(model, case_id))
        if baseline:
            write_baseline(baseline_path(path), baseline)
    if not workbook:
        guide = reference.markdown(starter.first_tables())
        (path / "README.md").write_text(f"# How to fill in this case\n\n{guide}", encoding="utf-8")
    where = "the sheet _guide" if workbook else "its README.md"
    print(f"Wrote {path}; {where} explains each column.", file=sys.stderr)
