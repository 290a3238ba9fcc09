"""Numbers that remember how they were computed.

Ordinary arithmetic on a `Quantity` builds its formula. So one function serves the solver, given
floats, and the audit, given figures: there it yields the range that rounding allows, the weakest
origin among the inputs, and the working that the site shows.

>>> price = Figure("bids/a/energy_price", "51.46") + Figure("bids/a/om", "4.41")
>>> float(price), float(price.range.low), float(price.range.high)
(55.87, 55.86, 55.88)
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Literal, TypeAlias

from cotejo.errors import IllegibleCell, InputError
from cotejo.figures.interval import Interval, exact
from cotejo.figures.provenance import Citation, Origin
from cotejo.messages import Text, Words

Operator: TypeAlias = Literal["+", "-", "*", "/", "^", "min", "max"]


class Quantity:
    """A figure, a constant, an unknown, or a formula over them. Compared by identity."""

    @property
    def range(self) -> Interval:
        """Every value that the inputs' rounding, and the unknowns' bounds, allow."""
        raise NotImplementedError

    @property
    def origin(self) -> Origin:
        return Origin.weakest(part.origin for part in self.parts)

    @property
    def parts(self) -> tuple[Quantity, ...]:
        """What this is computed from, one step back."""
        return ()

    def walk(self) -> Iterator[Quantity]:
        yield self
        for part in self.parts:
            yield from part.walk()

    @property
    def figures(self) -> tuple[Figure, ...]:
        """The figures that go into this, each once, in order of use."""
        return tuple(dict.fromkeys(q for q in self.walk() if isinstance(q, Figure)))

    @property
    def unknowns(self) -> tuple[Unknown, ...]:
        return tuple(dict.fromkeys(q for q in self.walk() if isinstance(q, Unknown)))

    def __float__(self) -> float:
        """The value with every figure taken at its printed digits."""
        return float(self.range.middle)

    def __add__(self, other: Number) -> Quantity:
        return Operation("+", (self, quantity(other)))

    def __radd__(self, other: float) -> Quantity:
        return Operation("+", (quantity(other), self))

    def __sub__(self, other: Number) -> Quantity:
        return Operation("-", (self, quantity(other)))

    def __rsub__(self, other: float) -> Quantity:
        return Operation("-", (quantity(other), self))

    def __mul__(self, other: Number) -> Quantity:
        return Operation("*", (self, quantity(other)))

    def __rmul__(self, other: float) -> Quantity:
        return Operation("*", (quantity(other), self))

    def __truediv__(self, other: Number) -> Quantity:
        return Operation("/", (self, quantity(other)))

    def __rtruediv__(self, other: float) -> Quantity:
        return Operation("/", (quantity(other), self))

    def __pow__(self, exponent: int) -> Quantity:
        return Operation("^", (self, quantity(exponent)))


Number: TypeAlias = float | Quantity


@dataclass(frozen=True, eq=False)
class Figure(Quantity):
    """One cell of a case. `ref` is `table/row/column`; `digits` keeps the printed decimals."""

    ref: str
    digits: str
    unit: str = ""
    exact: bool = False
    citation: Citation | None = None
    declared: Origin = Origin.PRINTED
    as_printed: str = ""
    """What the text shows, where that is not the digits: damaged characters, or words."""
    reason: Text | None = None
    """The evidence for a correction, or the reason for an inference or an assumption."""
    support: tuple[str, ...] = ()
    """The figures and the checks on which a correction rests."""

    @cached_property
    def range(self) -> Interval:
        return Interval.of(self.digits) if self.exact else Interval.rounding_to(self.digits)

    @property
    def origin(self) -> Origin:
        return self.declared

    @property
    def decimals(self) -> int:
        return len(self.digits.partition(".")[2])

    @property
    def is_zero(self) -> bool:
        """True only if it is known to be."""
        return not float(self)

    def __float__(self) -> float:
        return float(self.digits)


@dataclass(frozen=True, eq=False)
class Illegible(Figure):
    """A figure that is there and cannot be read. It is not published, and it has no value:
    asking for one raises `InputError`, so that no rule can take it for zero or for none.
    """

    cell: IllegibleCell = field(kw_only=True)

    @property
    def range(self) -> Interval:
        raise InputError(self.cell)

    @property
    def origin(self) -> Origin:
        return Origin.ASSUMED

    @property
    def is_zero(self) -> bool:
        return False

    def __float__(self) -> float:
        raise InputError(self.cell)


@dataclass(frozen=True, eq=False)
class Constant(Quantity):
    """A number of arithmetic or of the calendar, such as 1,000 kW in a MW."""

    value: Fraction

    @property
    def range(self) -> Interval:
        return Interval(self.value, self.value)


@dataclass(frozen=True, eq=False)
class Unknown(Quantity):
    """An input that was not published. `bounds` holds every admissible value."""

    name: str
    label: Words
    bounds: Interval
    unit: str = ""
    bounded_by: tuple[Figure, ...] = ()
    """The figures that confine it. With none, only the figure under test can tell its value."""

    @property
    def range(self) -> Interval:
        return self.bounds

    @property
    def parts(self) -> tuple[Quantity, ...]:
        return self.bounded_by

    @property
    def origin(self) -> Origin:
        return Origin.weakest([Origin.INFERRED, super().origin])


@dataclass(frozen=True, eq=False)
class Computed(Quantity):
    """A result with no short formula, such as a solver's. It inherits its inputs' origin."""

    label: Words
    bounds: Interval
    inputs: tuple[Quantity, ...]
    at_best: Origin = Origin.PRINTED
    """Weaker than `printed` when the method itself infers or assumes something."""

    @property
    def range(self) -> Interval:
        return self.bounds

    @property
    def parts(self) -> tuple[Quantity, ...]:
        return self.inputs

    @cached_property
    def origin(self) -> Origin:
        return Origin.weakest([self.at_best, *(part.origin for part in self.inputs)])


@dataclass(frozen=True, eq=False)
class Operation(Quantity):
    """One step of a formula."""

    operator: Operator
    operands: tuple[Quantity, ...]

    @property
    def parts(self) -> tuple[Quantity, ...]:
        return self.operands

    @cached_property
    def range(self) -> Interval:
        from cotejo.figures.ranges import tight_range  # it reads the classes above

        return tight_range(self)

    def __float__(self) -> float:
        from cotejo.figures.ranges import central_value

        return float(central_value(self))


def quantity(number: Number | Fraction) -> Quantity:
    """`number` as a quantity; a plain number becomes an exact constant."""
    return number if isinstance(number, Quantity) else Constant(exact(number))


def total(terms: Iterable[Number]) -> Quantity:
    """The sum, as one step however many terms it has."""
    return _gather("+", [quantity(term) for term in terms] or [quantity(0)])


def least(terms: Iterable[Number]) -> Quantity:
    return _gather("min", [quantity(term) for term in terms])


def greatest(terms: Iterable[Number]) -> Quantity:
    return _gather("max", [quantity(term) for term in terms])


def _gather(operator: Operator, operands: list[Quantity]) -> Quantity:
    return operands[0] if len(operands) == 1 else Operation(operator, tuple(operands))
