"""Numbers as people write them, reduced to plain digits that keep their decimals.

Most numbers show by themselves which mark is decimal: `70,44`, `1,385.20`, `0.125`. Only one
shape does not: `1,385` or `1.385`. It is read by what the file's other numbers show, or by the
case's setting, and is otherwise refused.
"""

import re
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from cotejo.cases import limits
from cotejo.cases.reading.sheet import StoredNumber
from cotejo.cases.reading.spelling import quoted
from cotejo.errors import CellError

_PLAIN = re.compile(r"(?:0|[1-9][0-9]*)(?:\.[0-9]+)?")
_PLAIN_COLUMNS = {
    mark: re.compile(rf"(?:(?:0|[1-9][0-9]{{0,10}}+)(?:[{mark}][0-9]{{1,12}}+)?+\n)*+")
    for mark in ".,"
}
_CURRENCY = re.compile(r"US ?\$|USD|\$", re.IGNORECASE)
_SPACES = re.compile(r"[\s'’]+")
_TWO_WAYS = re.compile(r"-?[1-9][0-9]{0,2}([.,])[0-9]{3}")
_SHAPES = {
    decimal: re.compile(
        rf"-?(?:[0-9]*|[1-9][0-9]{{0,2}}(?:(?:[{group}][0-9]{{3}})+|(?: [0-9]{{3}})+))"
        rf"(?:[{decimal}][0-9]+)?(?<=[0-9])"
    )
    for decimal, group in (".,", ",.")
}
_EXPONENT = re.compile(r"(-?[0-9]+)(?:[.,]([0-9]+))?[eE]([-+]?[0-9]{1,2})")


@dataclass(frozen=True)
class Notation:
    """How one file writes numbers."""

    decimal: str | None
    """The mark that its `1,385` and `1.385` take as decimal, if anything shows it."""
    doubted: frozenset[str] = frozenset()
    """Numbers that look like a slip of the finger, which no neighbour can vouch for."""

    def digits(self, text: str) -> str:
        """`text` without currency, percent sign or grouping, and with a decimal point.

        >>> Notation(",").digits("US$ 1.385,20")
        '1385.20'
        """
        if isinstance(text, StoredNumber):
            return _within_limit(text.rstrip("%"))
        if self.decimal == "." and _PLAIN.fullmatch(text):
            return _within_limit(text)
        bare = _bare(text)
        if found := _EXPONENT.fullmatch(bare):
            places = max(len(found[2] or "") - int(found[3]), 0)
            return _within_limit(f"{float(bare.replace(',', '.')):.{places}f}")
        marks = _possible_marks(bare)
        if not marks:
            raise CellError(
                f"{quoted(text)} is not a number.",
                "Write digits such as 1385.20, a dash for none, or ? if it is illegible.",
            )
        if _TWO_WAYS.fullmatch(bare):
            if self.decimal is None or text in self.doubted:
                raise _ambiguous(text, bare)
            marks = [self.decimal]
        whole, _, decimals = bare.partition(marks[0])
        sign, whole = "-" * whole.startswith("-"), re.sub(r"\D", "", whole).lstrip("0") or "0"
        return _within_limit(f"{sign}{whole}.{decimals}" if decimals else f"{sign}{whole}")

    def column_digits(self, texts: list[str]) -> list[str] | None:
        """What `digits` gives for a whole column at once, if each cell is an unadorned number.

        >>> Notation(",").column_digits(["1,385", "7"]), Notation(".").column_digits(["1", "-2"])
        (['1.385', '7'], None)
        """
        lines = "\n".join(texts)
        if self.decimal is None or not _PLAIN_COLUMNS[self.decimal].fullmatch(lines + "\n"):
            return None
        if lines.count("\n") != len(texts) - 1 or StoredNumber in set(map(type, texts)):
            return None
        return texts if self.decimal == "." else lines.replace(",", ".").split("\n")


def notations(
    files: Mapping[str, tuple[str, list[list[str]]]], setting: str | None
) -> dict[str, Notation]:
    """Each file's notation, given its delimiter and its columns of numbers."""
    shown = {name: _marks_shown(columns) for name, (_, columns) in files.items()}
    found = {}
    for name, (delimiter, columns) in files.items():
        alike = {m for other, marks in shown.items() if files[other][0] == delimiter for m in marks}
        own = shown[name]
        if setting:
            found[name] = Notation(None if own and setting not in own else setting)
        elif own:
            found[name] = _by_neighbours(own, columns)
        elif any("," in text for column in columns for text in column):
            lone = len(_grouped_with(",", columns)) < 2
            found[name] = Notation(None) if lone and alike != {","} else _by_neighbours(alike, [])
        else:
            # A point is what the format says it is, unless files saved alike use decimal commas.
            found[name] = _by_neighbours(alike or {"."}, [])
    return found


def _by_neighbours(marks: Collection[str], columns: list[list[str]]) -> Notation:
    if len(marks) != 1:
        return Notation(None)
    (decimal,) = marks
    grouped = _grouped_with("," if decimal == "." else ".", columns)
    if len(grouped) != 1:
        return Notation(decimal)
    # One 1,385 among 1.402 and 1.511 is more likely a decimal than a thousand times the rest.
    (text, column), notation = grouped[0], Notation(decimal)
    others = [other for other in column if other != text and _possible_marks(_bare(other))]
    sizes = [abs(float(notation.digits(other))) for other in others]
    stands_out = 10 * max(sizes, default=0) < abs(float(notation.digits(text)))
    return Notation(decimal, frozenset([text] if stands_out and any(sizes) else []))


def _grouped_with(mark: str, columns: Iterable[list[str]]) -> list[tuple[str, list[str]]]:
    return [
        (text, column)
        for column in columns
        if mark in "".join(column)
        for text in column
        if mark in text and not isinstance(text, StoredNumber) and _possible_marks(_bare(text))
    ]


def _marks_shown(columns: Iterable[list[str]]) -> set[str]:
    shown: set[str] = set()
    for column in columns:
        if "." in shown and "," not in "".join(column):
            continue
        if "," in shown and "." not in "".join(column):
            continue
        for text in column:
            if "," in text or ("." in text and "." not in shown):
                marks = [] if isinstance(text, StoredNumber) else _possible_marks(_bare(text))
                shown.update(marks if len(marks) == 1 else ())
    return shown


def _possible_marks(bare: str) -> list[str]:
    return [mark for mark, shape in _SHAPES.items() if shape.fullmatch(bare)]


def _bare(text: str) -> str:
    bare = _SPACES.sub(" ", _CURRENCY.sub("", text)).strip().removesuffix("%").strip()
    return re.sub(r"^[-−–] ?", "-", bare.removeprefix("+"))


def _ambiguous(text: str, bare: str) -> CellError:
    whole, fraction = re.split("[.,]", bare)
    return CellError(
        f"{quoted(text)} is ambiguous: it could be {whole}{fraction} or {whole}.{fraction}.",
        'Set numbers.decimal to "." or "," in the case\'s settings, and keep to that mark.',
    )


def _within_limit(digits: str) -> str:
    if len(digits) > limits.DIGITS:
        raise CellError(f"{quoted(digits)} has over {limits.DIGITS} digits.", "Correct it.")
    return digits
