"""Verifies that each printed figure stands on the line that it cites."""

import re
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from cotejo.audit.gate.divergence import Divergence
from cotejo.cases.case import Case
from cotejo.cases.reading.files import read_within
from cotejo.cases.reading.text_files import decode
from cotejo.errors import InputError, Problem
from cotejo.figures import Citation, Figure, Origin


def verify_citations(case: Case, sources: Path) -> Iterator[Divergence]:
    if case.header.document is None:
        return
    lines = _read_text(sources, case.header.document.id)
    alike: dict[tuple[str, Citation | None, str], list[Figure]] = defaultdict(list)
    for figure in case.figures():
        if figure.origin.published:
            row = figure.ref.rpartition("/")[0]
            alike[row, figure.citation, figure.as_printed or figure.digits].append(figure)
    for (_, citation, shown), figures in alike.items():
        if citation is None or citation.line is None:
            message = "it cites no line. Add one, or list the figure in `assumptions`."
            yield from (Divergence(case.id, f.ref, "citation", message) for f in figures)
            continue
        text = " ".join(
            " ".join(lines[citation.line - 1 : citation.last_line or citation.line]).split()
        )
        # A value that a row holds three times must stand on its line three times.
        found = len(_pattern(figures[0]).findall(text))
        times = f"only {found} of {len(figures)} times" if found else "nowhere"
        for figure in figures[found:]:
            message = f"{shown} stands {times} on its line, which reads {text[:200]!r}."
            yield Divergence(case.id, figure.ref, "citation", message, sources=(citation,))


def _read_text(sources: Path, document: str) -> list[str]:
    path = sources / f"{document}.txt"
    if not path.is_file():
        remedy = "Give --sources the folder that holds the official texts."
        raise InputError(Problem(str(path), "There is no such text.", remedy))
    # A form feed between pages is not a line of its own.
    return decode(read_within(path.resolve().parent, path), str(path)).split("\n")


def _pattern(figure: Figure) -> re.Pattern[str]:
    if not figure.as_printed:
        return re.compile(number_pattern(figure.digits))
    shown = re.escape(" ".join(figure.as_printed.split()))
    whole = rf"(?<!\d){shown}" if figure.as_printed[0].isdigit() else shown
    whole += r"(?!\d)" * figure.as_printed[-1].isdigit()
    return re.compile(whole, 0 if figure.origin is Origin.CORRECTED else re.IGNORECASE)


def number_pattern(digits: str) -> str:
    """Matches these very digits, however they are grouped, and not as part of a longer number.

    >>> [bool(re.search(number_pattern("1385.20"), t)) for t in ("1,385.20", "1 385,20", "1385.2")]
    [True, True, False]
    """
    whole, _, decimals = digits.lstrip("-").partition(".")
    grouped = f"{int(whole):,}".replace(",", "[.,'’]? ?")
    sign = r"[-−–(] ?" if digits.startswith("-") else ""
    fraction = rf" ?[.,] ?{decimals}" if decimals else ""
    return rf"{sign}(?<!\d)(?<!\d[.,])0*{grouped}{fraction}(?!\d)(?![.,]\d)"
