"""`cotejo build`: the site, the annexes and the open data."""

import signal
import sys
from pathlib import Path
from typing import Annotated

import typer

from cotejo.cases.catalogue import case_folder, find_cases, locate
from cotejo.cli import DIVERGENCE
from cotejo.cli.arguments import CasesArgument, DataOption, warn
from cotejo.errors import DraftError

OutOption = Annotated[Path, typer.Option("--out", metavar="DIR", help="Where to write the site.")]
SITE = Path("site")


def command(
    cases: CasesArgument = None,
    data: DataOption = None,
    out: OutOption = SITE,
    strict: Annotated[
        bool, typer.Option("--strict", help="Refuse any case that would be a draft, and exit 1.")
    ] = False,
) -> None:
    """Audit the cases; write the site, the annexes and the open data."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress, TimeElapsedColumn

    from cotejo.publish.build import build

    paths = [locate(name, data) for name in cases] if cases else find_cases(data)
    columns = (*Progress.get_default_columns()[:2], MofNCompleteColumn(), TimeElapsedColumn())
    # Being told to stop then tidies up as Ctrl-C does.
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with Progress(*columns, console=Console(stderr=True), refresh_per_second=4) as progress:
            task = progress.add_task("Building", total=None)
            warnings = build(
                paths,
                out,
                lambda done, all_: progress.update(task, completed=done, total=all_),
                strict=strict,
                folder=None if cases else case_folder(data),
            )
    except DraftError as error:
        print(error, "Nothing was written.", sep="\n", file=sys.stderr)
        raise typer.Exit(DIVERGENCE) from None
    except KeyboardInterrupt:
        print("The build was interrupted.", file=sys.stderr)
        raise
    finally:
        signal.signal(signal.SIGTERM, before)
    warn(warnings)
    print(out / "index.html")
