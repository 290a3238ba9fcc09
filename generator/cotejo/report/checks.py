"""Checks as table cells and rows, with the few that matter kept above the many that pass."""

from collections.abc import Iterable, Iterator, Sequence

from cotejo.audit.check import Check, Defect, Kind, Standing, Verdict, tally
from cotejo.audit.provenance import FITTED_SUPPLY
from cotejo.audit.run import Audit
from cotejo.figures import Origin
from cotejo.messages import Words, msg
from cotejo.report import values, wording
from cotejo.report.document import Cell, Heading, Link, Row, Table
from cotejo.report.naming import family_name, names
from cotejo.report.places import case_path, check_link

ATTENTION = (
    Verdict.DISCREPANCY,
    Verdict.UNVERIFIABLE,
    Verdict.CONSISTENT,
    Verdict.REPRODUCED,
    Defect.SCAN,
)
"""The order in which a reader should meet verdicts."""
_UNFOLDED = 12
_NO_FIGURES = ((wording.NONE, wording.NONE, ""), ("0", "0", ""))
"""The two values and the unit of a check that was not tested, or that counted no breach."""


def headings(*keys: str, numeric: Iterable[str] = ()) -> tuple[Heading, ...]:
    """Columns headed by the catalogue's `report.head.KEY`."""
    return tuple(Heading(msg(f"report.head.{key}"), key in numeric) for key in keys)


def verdict_words(verdict: Standing) -> Words:
    return msg(f"verdict.{verdict}")


def verdict_cell(verdict: Standing) -> Cell:
    return Cell(verdict_words(verdict), verdict=verdict)


def by_attention(checks: Iterable[Check]) -> list[Check]:
    kinds = list(Kind)
    return sorted(checks, key=lambda c: (ATTENTION.index(c.standing), kinds.index(c.kind)))


def by_family(checks: Iterable[Check]) -> dict[str, list[Check]]:
    families: dict[str, list[Check]] = {}
    for check in checks:
        families.setdefault(check.family, []).append(check)
    return families


def tally_words(counts: dict[Standing, int]) -> Words:
    """As `1 discrepancy, 12 reproduced`."""
    present = (verdict for verdict in ATTENTION if counts[verdict])
    return wording.joined((msg(f"report.count.{v}", count=counts[v]) for v in present), ", ")


def group_of(check: Check) -> str:
    """What checks of one group share: the first two parts of their ids."""
    return ".".join(check.id.split(".")[:2])


def check_cell(audit: Audit, check: Check) -> Cell:
    """The official value with ours beside it, its verdict, and a link to the working."""
    empty = check.computed is None or values.is_open(check)
    origin = check.official.origin if check.official is not None else Origin.PRINTED
    return Cell(
        values.official_words(check),
        None if empty else values.computed_words(check),
        check.standing,
        None if origin is Origin.PRINTED else origin,
        check_link(audit.case.id, check.id),
    )


def check_list(audit: Audit, checks: Iterable[Check], id: str, title: Words = "") -> Table:
    """A short table of checks. When there are many, those of one group and verdict share a row."""
    listed = by_attention(checks)
    rows = tuple(_row(audit, alike) for alike in _folded(listed))
    theirs = "invented" if audit.case.header.synthetic else "official"
    columns = ("check", theirs, "recomputed", "unit", "verdict")
    head = headings(*columns, numeric=columns[1:3])
    if rows and all(row[1:4] in _NO_FIGURES for row in rows):
        head, rows = (head[0], head[-1]), tuple((row[0], row[-1]) for row in rows)
    notes = (
        msg("report.checks.folded") if len(rows) < sum(tally(listed).values()) else None,
        msg("formulas.counted") if "terms" in map(values.unit_of, listed) else None,
    )
    return Table(
        id,
        title or msg("report.checks.list", count=sum(tally(listed).values())),
        head,
        rows,
        wording.joined(notes) or None,
    )


def check_index(audit: Audit) -> Table:
    """Every check of a case, for the reader to filter and sort."""
    columns = ("verdict", "check", "kind", "official", "recomputed", "unit", "source")
    rows: list[Row] = []
    for alike in _pieces(by_attention(audit.checks)):
        title, *sides, verdict = _row(audit, alike)
        source = wording.NONE if alike[1:] else names(audit.case).cited(alike[0].sources[:1])
        rows.append((verdict, title, msg(f"kind.{alike[0].kind}"), *sides, source))
    head = headings(*columns, numeric=columns[3:5])
    return Table("all-checks", msg("report.checks.all"), head, tuple(rows), None, True)


def verdict_headings() -> tuple[Heading, ...]:
    return tuple(Heading(verdict_words(verdict), numeric=True) for verdict in Verdict)


def count_cells(counts: dict[Standing, int]) -> tuple[str, ...]:
    return tuple(f"{counts[v]:,}" if counts[v] else wording.NONE for v in Verdict)


def family_table(audit: Audit) -> Table:
    """How many checks of each family have each verdict."""
    rows: tuple[Row, ...] = tuple(
        (
            Cell(family_name(family), link=Link(case_path(audit.case.id, "checks", family))),
            *count_cells(tally(checks)),
        )
        for family, checks in by_family(audit.checks).items()
    )
    columns = (*headings("family"), *verdict_headings())
    title = msg("report.checks.by_family")
    return Table("checks-by-family", title, columns, rows, _left_out(audit))


def _left_out(audit: Audit) -> Words | None:
    """Why a case has more checks than its verdicts add up to."""
    count = sum(check.shared_evidence == FITTED_SUPPLY for check in audit.checks)
    notes = (
        msg("unpublished.fit.counted", count=count) if count > 1 else None,
        msg("report.scan.left_out") if any(c.scan_defect for c in audit.checks) else None,
    )
    return wording.joined(notes) or None


def _pieces(checks: Iterable[Check]) -> Iterable[list[Check]]:
    """Each check alone, but those that are one piece of evidence together."""
    pieces: dict[str, list[Check]] = {}
    for check in checks:
        pieces.setdefault(check.shared_evidence or check.id, []).append(check)
    return pieces.values()


def _folded(checks: Sequence[Check]) -> Iterator[list[Check]]:
    groups: dict[tuple[str, Standing], list[Check]] = {}
    for check in checks:
        kind = check.shared_evidence or group_of(check)
        groups.setdefault((kind, check.standing), []).append(check)
    for (_, verdict), alike in groups.items():
        many = len(checks) > _UNFOLDED and len(alike) > 2 and verdict is not Verdict.DISCREPANCY
        if many or alike[0].shared_evidence:
            yield alike
        else:
            yield from ([check] for check in alike)


def _row(audit: Audit, alike: list[Check]) -> Row:
    first = alike[0]
    link = check_link(audit.case.id, first.id)
    if alike[1:] and first.shared_evidence == FITTED_SUPPLY:
        fit = Cell(msg("unpublished.fit.title", count=len(alike)), link=link)
        return fit, wording.NONE, wording.NONE, "", verdict_cell(first.standing)
    title = msg("report.checks.alike", title=first.title, count=len(alike) - 1)
    return (
        Cell(title if alike[1:] else first.title, link=link),
        values.official_words(first),
        values.computed_words(first),
        wording.unit(values.unit_of(first)),
        verdict_cell(first.standing),
    )
