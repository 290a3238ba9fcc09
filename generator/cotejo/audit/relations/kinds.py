"""How each kind of declared relation combines its terms. `None` is a cell left empty."""

import operator
from collections.abc import Sequence
from functools import reduce

from cotejo.cases.tables.review import RelationKind
from cotejo.errors import CellError
from cotejo.figures import Quantity, greatest, least, quantity, total

_TERM_COUNTS = {"same": 1, "months": 4}


def combine(kind: RelationKind, terms: Sequence[Quantity | None]) -> Quantity | None:
    """The result, or `None` where an empty cell leaves nothing to compute."""
    _refuse_wrong_count(kind, len(terms))
    given = [term for term in terms if term is not None]
    if kind == "count":
        return quantity(len(given))
    if kind == "weighted_mean":
        return _weighted_mean(terms)
    if not given:
        return None
    if kind in ("sum", "least", "greatest"):
        return {"sum": total, "least": least, "greatest": greatest}[kind](given)
    if kind == "mean":
        return total(given) / len(given)
    if kind in ("difference", "percent"):
        return None if terms[0] is None else _first_against_rest(kind, given[0], given[1:])
    return _of_all(kind, given) if len(given) == len(terms) else None


def _first_against_rest(kind: str, first: Quantity, rest: list[Quantity]) -> Quantity | None:
    if kind == "percent":
        return 100 * first / total(rest) if rest else None
    return first - total(rest) if rest else first


def _of_all(kind: str, terms: list[Quantity]) -> Quantity:
    if kind == "months":
        first_year, first_month, last_year, last_month = terms
        return (last_year - first_year) * 12 + last_month - first_month + 1
    return reduce(operator.truediv if kind == "ratio" else operator.mul, terms)


def _weighted_mean(terms: Sequence[Quantity | None]) -> Quantity | None:
    half = len(terms) // 2
    pairs = [(v, w) for v, w in zip(terms[:half], terms[half:], strict=True) if v and w]
    return total(v * w for v, w in pairs) / total(w for _, w in pairs) if pairs else None


def _refuse_wrong_count(kind: str, count: int) -> None:
    if count != _TERM_COUNTS.get(kind, count):
        cause = f"`{kind}` takes {_TERM_COUNTS[kind]}, not {count}."
        raise CellError(cause, "Correct the terms or the kind.")
    if kind in ("difference", "ratio", "percent") and count < 2:
        raise CellError(f"`{kind}` takes two terms or more.", "Add the other.")
    if kind == "weighted_mean" and count % 2:
        raise CellError(f"{count} terms cannot be values and weights.", "Give as many of each.")
