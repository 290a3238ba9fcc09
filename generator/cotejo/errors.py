"""The errors that a user can cause, each with its place, cause and remedy."""

from dataclasses import dataclass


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


class InputError(Exception):
    """Bad input or usage. It holds every problem found, so that one run reports them all."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


class DraftError(InputError):
    """A strict build met cases that the gate does not pass."""


class CellError(ValueError):
    """A fault in one value, raised by code that does not know where the value stands."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause, remedy)
        self.cause, self.remedy = cause, remedy

    def at(self, file: str, row: int | None = None, column: str | None = None) -> Problem:
        return Problem(file, self.cause, self.remedy, row, column)


class NoOptimumError(Exception):
    """A result needs a proven optimum, and the solver has none."""
