"""CSV that a spreadsheet can open without taking a name for a formula."""

import csv
import io
import re
from collections.abc import Iterable

_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?(e[+-]?[0-9]+)?")


def csv_text(rows: Iterable[Iterable[str]]) -> str:
    """The rows, with an apostrophe before any text that starts as a formula does.

    >>> csv_text([["=1+1", "-2.50", "-x"]]).strip()
    "'=1+1,-2.50,'-x"
    """
    text = io.StringIO()
    csv.writer(text).writerows(map(_inert, row) for row in rows)
    return text.getvalue()


def _inert(cell: str) -> str:
    formula = cell.lstrip().startswith(("=", "+", "-", "@")) and not _NUMBER.fullmatch(cell)
    return f"'{cell}" if formula else cell
