"""How a rule reads a case's cells: as figures for an audit, or as floats for a solver."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cotejo.cases.case import Case
from cotejo.cases.columns import Row
from cotejo.cases.tables import known_parameters
from cotejo.errors import InputError, Problem
from cotejo.figures import Figure, Illegible, Number


@dataclass(frozen=True, eq=False)
class Reading:
    """A case's cells, with a note of those that were read."""

    case: Case
    given: Mapping[str, Number] = field(default_factory=dict)
    """Values that replace or supply cells, by ref: `parameters/bunker_price`, `bids/08/om`."""
    traced: bool = True
    """False to read figures as plain floats, which is much quicker."""
    used: dict[str, Number] = field(default_factory=dict)
    """What was read so far, by ref: a figure, or a given value."""

    def figure(self, figure: Figure) -> Number:
        return self._read(figure.ref, figure)

    def optional(self, row: Row, column: str) -> Number | None:
        """`None` for an empty cell. An illegible one is not empty, and is refused."""
        return self._optional(f"{row.table}/{row.key}/{column}", getattr(row, column))

    def or_zero(self, row: Row, column: str) -> Number:
        """A cost that need not be bid."""
        value = self.optional(row, column)
        return 0 if value is None else value

    def required(self, row: Row, column: str, purpose: str) -> Number:
        value = self.optional(row, column)
        if value is None:
            cause = f"The cell is empty, and {purpose} needs it."
            raise InputError(row.problem(column, cause, "Fill it in."))
        return value

    def optional_parameter(self, name: str) -> Number | None:
        return self._optional(f"parameters/{name}", self.case.parameter(name))

    def parameter(self, name: str, purpose: str) -> Number:
        value = self.optional_parameter(name)
        if value is None:
            unit = known_parameters()[name].unit
            remedy = f"Add a row named {name}" + (f", in {unit}." if unit else ".")
            cause = f"There is no {name}, and {purpose} needs it."
            raise InputError(Problem(self.case.file_of("parameters"), cause, remedy))
        return value

    def _optional(self, ref: str, figure: Figure | None) -> Number | None:
        return self._read(ref, figure) if figure is not None else self._given(ref)

    def _given(self, ref: str) -> Number | None:
        if ref in self.given:
            self.used[ref] = self.given[ref]
        return self.given.get(ref)

    def _read(self, ref: str, figure: Figure) -> Number:
        given = self._given(ref)
        if given is not None:
            return given
        if isinstance(figure, Illegible):
            raise InputError(figure.cell)
        self.used[ref] = figure
        return figure if self.traced else float(figure)
