"""The `cotejo` command: arguments, progress and exit codes."""

import importlib
import io
import pkgutil
import sys
from importlib.metadata import version
from typing import Annotated

import typer

from cotejo.errors import InputError, NoOptimumError

DIVERGENCE, BAD_INPUT, NO_OPTIMUM = 1, 2, 3
_PROBLEMS_SHOWN = 200


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cotejo {version('cotejo')}")
        raise typer.Exit


def _options(
    show_version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Re-solves Guatemala's power tenders and checks them against the official figures."""


def application(wanted: str = "") -> typer.Typer:
    """Every module here that has a `command`; only `wanted`, if that is one, to start sooner."""
    app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
    app.callback()(_options)
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    for name in [wanted] if wanted in names else names:
        module = importlib.import_module(f"{__name__}.{name}")
        if hasattr(module, "command"):
            app.command(name)(module.command)
    return app


def main(arguments: list[str] | None = None) -> None:
    """Runs one command, and exits with its code."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a terminal may lack accents
    try:
        application(arguments[0] if arguments else "")(arguments, prog_name="cotejo")
    except InputError as error:
        for problem in error.problems[:_PROBLEMS_SHOWN]:
            print(problem, file=sys.stderr)
        if (more := len(error.problems) - _PROBLEMS_SHOWN) > 0:
            print(f"… and {more:,} more problems.", file=sys.stderr)
        sys.exit(BAD_INPUT)
    except NoOptimumError as error:
        print(error, file=sys.stderr)
        sys.exit(NO_OPTIMUM)
    except OSError as error:
        place = f"{error.filename}: " if error.filename else ""
        print(f"{place}{error.strerror or error}. Check the path and the disk.", file=sys.stderr)
        sys.exit(BAD_INPUT)
