"""`cotejo example`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from cotejo.cases import limits


def command(
    path: Annotated[
        Path, typer.Argument(metavar="PATH", help="A new folder, or a workbook ending in .xlsx.")
    ],
    offers: Annotated[
        int, typer.Option(metavar="N", min=1, max=limits.OFFERS, help="How many offers.")
    ] = 48,
    years: Annotated[
        int, typer.Option(metavar="N", min=1, max=limits.YEARS, help="Years of supply.")
    ] = 15,
    seed: Annotated[int, typer.Option(metavar="N", help="The same seed gives the same files.")] = 1,
) -> None:
    """Write a synthetic tender: real rules and demand, invented offers."""
    from cotejo.award.example.whole import write_example
    from cotejo.cases.starter import id_from

    write_example(path, id_from(path.resolve().stem), offers, years, seed)
    print(f"Wrote a synthetic tender to {path}. Next: cotejo solve {path}", file=sys.stderr)
