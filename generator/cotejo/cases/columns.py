"""How a table of a case is described: once, for validation, headers, schema and manual."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from types import UnionType
from typing import TYPE_CHECKING, Any, ClassVar, Literal, NewType, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict

from cotejo.errors import IllegibleCell, InputError, Problem
from cotejo.figures import Illegible

Month = NewType("Month", str)
"""`2025-09`."""
Period = NewType("Period", str)
"""A month (`2025-09`), a month of every year (`may`), a seasonal year (`2014`), or `all`."""
Hour = NewType("Hour", int)
"""0 to 23: the hour that starts then."""


@dataclass(frozen=True)
class Column:
    """What a field's type does not say. Put it in the field's `Annotated[...]`.

    The type decides how a cell is read: `Figure`, `float` (bulk data with no provenance), `str`,
    `int`, `bool`, `datetime.date`, `Month`, `Period`, `Hour`, a `Literal` of choices, or a tuple
    of these (separated by spaces). A `Text` field is two columns, `NAME_en` and `NAME_es`. A
    `dict` field, such as `dict[Period, Figure]`, takes all remaining columns, by header. A field
    with a default is optional.
    """

    about: str
    spanish: str
    """The header in Spanish, accepted as well as the field's name."""
    unit: str = ""
    exact: bool = False
    """True for a number that is not rounded by nature: a bid, a count, a rule's constant."""
    refers_to: str = ""
    """A table that must have a row with this cell as its key."""
    signed: bool = False
    """True where a negative number makes sense."""
    holds_ref: bool = False
    """True for a key column that names something elsewhere, and so may hold `/` and `*`."""
    may_be_unknown: bool = False
    """True for words that every rule can do without, so that `?` there holds nothing up."""


@dataclass(frozen=True)
class FieldSpec:
    """One field of a row, as readers and writers need it."""

    name: str
    type: Any
    required: bool
    column: Column

    @property
    def choices(self) -> tuple[str, ...]:
        item = get_args(self.type)[0] if get_origin(self.type) is tuple else self.type
        return get_args(item) if get_origin(item) is Literal else ()

    @cached_property
    def wide(self) -> bool:
        return get_origin(self.type) is dict


class Row(BaseModel):
    """A row of a table whose columns Cotejo knows. A subclass's docstring describes the table."""

    model_config = ConfigDict(frozen=True, arbitrary_types_allowed=True, extra="forbid")

    table: ClassVar[str]
    """The file's name without `.csv`, or the sheet's name."""
    key_columns: ClassVar[tuple[str, ...]] = ("id",)
    """The fields that tell rows apart. Joined by `:`, they are the row's part of a figure's ref."""

    transcribed: ClassVar[bool] = False
    """True if its words and dates are the record's, and so may be `?`, as any figure may."""

    line: int | None = None
    """The row's line in the official text. Every table may have this column."""
    file: str = ""
    number: int | None = None
    """Where the row was read, for error messages."""
    illegible: tuple[IllegibleCell, ...] = ()
    """Its cells marked `?`. Such a figure is an `Illegible`; any other such field is withheld,
    and reading it raises `InputError`."""

    if not TYPE_CHECKING:  # a type checker would take it to allow any name

        def __getattr__(self, name):
            if name in type(self).model_fields and self.illegible:
                self.require_legible(name)
                raise InputError(*self.illegible)  # a field that takes many columns
            return super().__getattr__(name)

    def require_legible(self, *names: str) -> None:
        if cells := [cell for cell in self.illegible if cell.ref.rpartition("/")[2] in names]:
            raise InputError(*cells)

    def legible(self, name: str) -> Any:
        """A field, less what is illegible: for showing and validating, never for a result."""
        value = vars(self).get(name)
        if isinstance(value, dict) and self.illegible:
            return {key: cell for key, cell in value.items() if not isinstance(cell, Illegible)}
        return None if isinstance(value, Illegible) else value

    @property
    def key(self) -> str:
        return ":".join(str(getattr(self, name)) for name in self.key_columns)

    def faults(self) -> Iterator[Problem]:
        """What is wrong between this row's own cells. Loading reports these."""
        yield from ()

    def problem(self, column: str | None, cause: str, remedy: str) -> Problem:
        return Problem(self.file, cause, remedy, self.number, column)


@cache
def field_specs(model: type[Row]) -> tuple[FieldSpec, ...]:
    """The fields of `model` that carry a `Column`, in order."""
    return tuple(
        FieldSpec(name, without_none(info.annotation), info.is_required(), column)
        for name, info in model.model_fields.items()
        for column in info.metadata
        if isinstance(column, Column)
    )


def without_none(annotation: Any) -> Any:
    if get_origin(annotation) in (Union, UnionType):
        return next(arg for arg in get_args(annotation) if arg is not type(None))
    return annotation
