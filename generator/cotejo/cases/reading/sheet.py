"""A table as its file holds it: rows of text, before any meaning is given to them."""

from dataclasses import dataclass


class StoredNumber(str):
    """A workbook's number, written as its format shows it. Its point is always a decimal point."""

    unrounded: str = ""
    """Every digit that the cell stores, for columns that are exact by nature."""


@dataclass(frozen=True)
class Sheet:
    """A CSV file or a worksheet. Empty rows are left out; the others keep their numbers."""

    name: str
    place: str
    """How an error names it."""
    rows: list[tuple[int, list[str]]]
    delimiter: str = ""
    """Files with the same delimiter were probably saved by the same program."""
