"""The errors that a user can cause, each with its place, cause and remedy."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


@dataclass(frozen=True)
class Problem:
    """One fault in a user's input. `row` counts as an editor or a spreadsheet does."""

    file: str
    cause: str
    remedy: str
    row: int | None = None
    column: str | None = None

    def __str__(self) -> str:
        place = [self.file] if self.file else []
        if self.row is not None:
            place.append(f"row {self.row}")
        if self.column is not None:
            place.append(f"column {self.column}")
        prefix = f"{', '.join(place)}: " if place else ""
        return f"{prefix}{self.cause} {self.remedy}".strip()


@dataclass(frozen=True)
class IllegibleCell(Problem):
    """A cell marked `?`, which some result needs. A command refuses; an audit stays open."""

    ref: str = ""

    @classmethod
    def at(cls, ref: str, file: str, row: int | None, column: str) -> "IllegibleCell":
        remedy = "Give its value; if that is a guess, list it in `assumptions`."
        return cls(file, "The cell is illegible.", remedy, row, column, ref)


class InputError(Exception):
    """Bad input or usage. It holds every problem found, so that one run reports them all."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class DraftError(InputError):
    """A strict build met cases that the gate does not pass."""


def while_legible(steps: Callable[P, Iterable[T]], *args: P.args, **named: P.kwargs) -> Iterator[T]:
    """What `steps` yields before it needs an illegible cell."""
    try:
        yield from steps(*args, **named)
    except InputError as error:
        illegible_cells(error)


def illegible_cells(error: InputError) -> tuple[IllegibleCell, ...]:
    """The illegible cells behind `error`. With none it is plain bad input, and is raised again."""
    if cells := tuple(problem for problem in error.problems if isinstance(problem, IllegibleCell)):
        return cells
    raise error


class CellError(ValueError):
    """A fault in one value, raised by code that does not know where the value stands."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy

    def at(self, file: str, row: int | None = None, column: str | None = None) -> Problem:
        return Problem(file, self.cause, self.remedy, row, column)


class NoOptimumError(Exception):
    """A result needs a proven optimum, and the solver has none."""
