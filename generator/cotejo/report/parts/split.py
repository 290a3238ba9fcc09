"""The split among distributors: the official one beside ours, month by month."""

from collections.abc import Iterator
from dataclasses import replace

from cotejo.audit.check import Check
from cotejo.audit.run import Audit
from cotejo.audit.split.awarded import Awarded
from cotejo.audit.split.official import Split
from cotejo.figures import Figure
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_cell, check_list
from cotejo.report.document import (
    Block,
    Cell,
    Chart,
    Heading,
    Note,
    Paragraph,
    Row,
    Section,
    Series,
    Table,
)
from cotejo.report.official import figure_cell

_ITEMS = {
    "capacity": ("MW", 2),
    "capacity_only": ("MW", 2),
    "energy": ("MWh", 0),
    "monomic": ("US$/MWh", 2),
}
_MONTHS_SHOWN = 12
_TOO_CLOSE_TO_DRAW = 0.1
"""US$/MWh."""


def parts(audit: Audit) -> Iterator[Section]:
    for split in audit.results(Split):
        blocks: list[Block] = [Paragraph(msg("split.part.intro"))]
        blocks += _findings(audit, split)
        if split.awarded:
            blocks += _ours(audit, split, split.awarded)
        if checks := audit.matching("split.*"):
            blocks.append(check_list(audit, checks, "split-checks", msg("split.part.checks")))
        yield Section("split", msg("split.part.title"), tuple(blocks))


def _findings(audit: Audit, split: Split) -> Iterator[Block]:
    """What the official figures show by themselves."""
    sentences: list[Words] = []
    if capacity := [c for c in audit.matching("split.capacity*") if c.computed]:
        kept = sum(check.agrees for check in capacity)
        sentences.append(msg("split.part.capacity_kept", kept=kept, figures=len(capacity)))
    energy = audit.matching("split.energy.*")
    if energy and all(check.agrees for check in energy):
        sentences.append(_energy_kept(split, energy))
    if any(c.official and not c.official.range.low for c in audit.matching("split.equal")):
        sentences.append(msg("split.part.equal"))
    gaps = {c.id.rpartition(".")[2]: c.official for c in audit.matching("split.gap.*")}
    if apart := {month: float(gap) for month, gap in gaps.items() if gap and gap.range.low}:
        widest = max(apart, key=apart.__getitem__)
        sentences.append(msg("split.part.widest", gap=apart[widest], when=widest))
    if sentences:
        yield Paragraph(wording.joined(sentences))


def _energy_kept(split: Split, checks: tuple[Check, ...]) -> Words:
    if not any(check.detail for check in checks):
        return msg("split.part.energy_kept")
    points = 0.0
    for month in split.case.months:
        asked = list(map(float, split.requests.asked("energy", month)))
        got = list(map(float, split.of_all("energy", month)))
        for own, mwh in zip(asked, got if any(got) else (), strict=False):
            points = max(points, 100 * abs(mwh / sum(got) - own / sum(asked)))
    shown = all(check.origin.published for check in checks)
    return msg("split.part.energy_hourly" if shown else "split.part.energy_may", points=points)


def _ours(audit: Audit, split: Split, award: Awarded) -> Iterator[Block]:
    gap = max(division.gap for division in award.divisions)
    beyond = sum(division.beyond_mwh for division in award.divisions)
    sentences = (
        msg("split.part.our_gap", gap=gap) if round(gap, 2) else msg("split.part.no_gap"),
        msg("split.part.beyond", mwh=beyond) if beyond else None,
    )
    yield Paragraph(wording.joined(sentences))
    if not award.origin.published:
        yield Note(wording.joined((msg("split.part.inferred"), *award.doubts)))
    yield _chart(split, award)
    yield _table(audit, split, award)


def _chart(split: Split, award: Awarded) -> Chart:
    months = tuple(map(wording.month, split.case.months))
    official, ours, inferred = [], [], not award.origin.published
    alike = all(division.gap < _TOO_CLOSE_TO_DRAW for division in award.divisions)
    for own, each in enumerate(split.requests.distributors):
        name = each.name or each.id
        cells = [split.official(each, "monomic", month) for month in split.case.months]
        if any(cells):
            values = tuple(float(cell) if cell else None for cell in cells)
            label = msg("split.part.official", distributor=name)
            official.append(Series(label, "line", months, values, slot=own))
        values = tuple(_rounded(division.monomics[own]) for division in award.divisions)
        label = msg("split.part.ours", distributor=name)
        ours.append(Series(label, "line", months, values, inferred=inferred, slot=own))
    if alike:  # their lines would hide one another
        values = tuple(
            _rounded(month.usd / mwh) if (mwh := float(month.mwh.sum())) else None
            for month in award.months
        )
        ours = [Series(msg("split.part.common"), "line", months, values, "demand", inferred)]
    title, axis = msg("split.part.chart"), msg("split.part.month")
    return Chart("split-monomics", title, axis, "US$/MWh", (*official, *ours), from_zero=False)


def _rounded(monomic: float | None) -> float | None:
    return None if monomic is None else round(monomic, 2)


def _table(audit: Audit, split: Split, award: Awarded) -> Table:
    checks = {check.id: check for check in audit.matching("split.*")}
    has_sp = any(not c.traits.sells_energy for month in award.months for c in month.contracts)
    items = [item for item in _ITEMS if has_sp or item != "capacity_only"]
    rows: list[Row] = []
    for division in award.divisions[:_MONTHS_SHOWN]:
        month, totals = division.month.name, division.by_distributor
        for own, each in enumerate(split.requests.distributors):
            ours = {item: totals[item][own] for item in items}
            cells = [
                _cell(
                    audit,
                    split.official(each, item, month),
                    wording.NONE if value is None else wording.number(value, _ITEMS[item][1]),
                    checks.get(f"split.{item}.{each.id}.{month}"),
                )
                for item, value in ours.items()
            ]
            rows.append((wording.month(month), each.name or each.id, *cells))
    columns = (
        Heading(msg("split.part.month")),
        Heading(msg("split.part.distributor")),
        *(Heading(wording.titled(msg(f"split.item.{i}"), _ITEMS[i][0]), True) for i in items),
    )
    cut = len(award.months) > _MONTHS_SHOWN and msg("split.part.first_months", count=_MONTHS_SHOWN)
    source = wording.joined((msg("split.part.table.source"), cut or None))
    return Table("split-by-month", msg("split.part.table"), columns, tuple(rows), source)


def _cell(audit: Audit, official: Figure | None, ours: str, check: Check | None) -> Cell:
    if official is None:
        return Cell(wording.NONE, ours)
    return replace(
        check_cell(audit, check) if check else figure_cell(audit, official), recomputed=ours
    )
