"""A settled month, and how the criteria that CNEE rejected would change it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.labels import label
from cotejo.cases.tables.settlement import Level, ListedContract
from cotejo.market.settlement.month import Criterion, settle
from cotejo.market.settlement.statement import SettledMonth, Settlement
from cotejo.market.settlement.totals import SUMMED, Results
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import (
    Block,
    Bullets,
    Chart,
    Heading,
    Note,
    Paragraph,
    Section,
    Series,
    Table,
)

_UNITS = dict.fromkeys(("epla", "dcla", "eexla", "eula"), "MWh")
_UNITS |= {"pecla": "US$/MWh", "spla": "US$", "cspla": "US$"}
_SHOWN: dict[Level, tuple[str, ...]] = {
    "distributor": ("epla", "dcla", "eexla", "eula", "spot_share", "spla", "cspla"),
    "buyer": ("eula", "cspla", "charge_share"),
    "contract": ("epla", "dcla", "eexla", "eula", "pecla", "cspla"),
}


@dataclass(frozen=True)
class _View:
    """The month that is shown, and the marks that all its tables and charts carry."""

    case: Case
    settlement: Settlement

    @property
    def month(self) -> SettledMonth:
        return self.settlement.months[-1]

    @property
    def synthetic(self) -> bool:
        return self.settlement.seed is not None

    def name(self, key: str) -> Words:
        return label(self.case, ListedContract.table, key)

    def title(self, words: Words) -> Words:
        if self.synthetic:
            return msg("settlement.marked", title=words)
        return msg("settlement.part.month", title=words, when=self.month.market.month)

    def starred(self, words: Words, quantity: str) -> Words:
        return wording.joined((words, "*" * bool(self.settlement.resting_on(quantity))), "")

    def heading(self, quantity: str) -> Words:
        words = quantity.upper() if quantity in _UNITS else msg("settlement.head.share")
        return wording.titled(self.starred(words, quantity), _UNITS.get(quantity, ""))

    def source(self, quantities: Sequence[str]) -> Words:
        assumed = any(self.settlement.resting_on(quantity) for quantity in quantities)
        return wording.joined(
            (
                msg("settlement.invented") if self.synthetic else None,
                msg("settlement.part.spot_share") if "spot_share" in quantities else None,
                msg("settlement.starred") if assumed else None,
            )
        )


def parts(audit: Audit) -> Iterator[Section]:
    for settlement in audit.results(Settlement):
        view, title = _View(audit.case, settlement), msg("settlement.part.title")
        blocks = list(_blocks(view))
        if checks := audit.matching(*(f"settlement.{name}.*" for name in _UNITS)):
            blocks.append(check_list(audit, checks, "settlement-checks"))
        yield Section("settlement", view.title(title) if view.synthetic else title, tuple(blocks))


def _blocks(view: _View) -> Iterator[Block]:
    settlement, totals = view.settlement, view.month.totals
    if view.synthetic:
        yield Note(msg("settlement.synthetic", seed=settlement.seed), "synthetic")
    if settlement.months[1:]:
        rows = [
            (wording.month(each.market.month), each.totals[Criterion.CNEE].whole)
            for each in settlement.months
        ]
        title, first = msg("settlement.part.by.month"), msg("report.head.period")
        yield _table(view, "months", title, first, SUMMED, rows)
        yield Paragraph(msg("settlement.part.latest"))
    own, by_contract, if_any = (wording.number(t.whole["eexla"], 0) for t in totals.values())
    epla = wording.number(totals[Criterion.CNEE].whole["epla"], 0)
    yield Paragraph(
        msg("settlement.part.summary", epla=epla, eexla=own, by_contract=by_contract, if_any=if_any)
    )
    yield Paragraph(msg("settlement.part.why"))
    yield _criteria(view)
    yield _day(view)
    yield _plants(view)
    for level, quantities in _SHOWN.items():
        if rows := [(view.name(id), r) for id, r in totals[Criterion.CNEE].by[level].items()]:
            words, first = msg(f"settlement.part.by.{level}"), msg(f"settlement.head.{level}")
            yield _table(view, level, view.title(words), first, quantities, rows)
    told = tuple(
        msg(
            "settlement.part.affects",
            text=reading.text,
            quantities=[name.upper() for name in _UNITS if name in reading.affects],
        )
        for reading in settlement.assumptions
    )
    yield Section("settlement-assumptions", msg("settlement.part.assumptions"), (Bullets(told),))


def _shown(quantity: str, value: float) -> str:
    if quantity not in _UNITS:
        return wording.percent(value, 1)
    return wording.number(value, {"MWh": 1, "US$": 0}.get(_UNITS[quantity], 2))


def _table(
    view: _View,
    id: str,
    title: Words,
    first: Words,
    quantities: Sequence[str],
    rows: Sequence[tuple[Words, Results]],
) -> Table:
    return Table(
        f"settlement-by-{id}",
        title,
        (Heading(first), *(Heading(view.heading(name), True) for name in quantities)),
        tuple((who, *(_shown(name, row[name]) for name in quantities)) for who, row in rows),
        view.source(quantities),
    )


def _criterion(criterion: Criterion) -> Words:
    return msg(f"settlement.criterion.{criterion.name.lower()}")


def _criteria(view: _View) -> Table:
    own, quantities = view.month.totals[Criterion.CNEE].whole, ("eexla", "cspla")

    def cells(results: Results) -> Iterator[str]:
        for name in quantities:
            yield _shown(name, results[name])
            change = results is not own and own[name] and results[name] / own[name] - 1
            yield f"{change:+z.1%}".replace("-", "−") if change else wording.NONE

    def headings(name: str) -> tuple[Words, Words]:
        change = msg("settlement.head.change", quantity=view.starred(name.upper(), name))
        return view.heading(name), change

    return Table(
        "settlement-criteria",
        view.title(msg("settlement.part.criteria")),
        (
            Heading(msg("settlement.head.criterion")),
            *(Heading(words, True) for name in quantities for words in headings(name)),
        ),
        tuple((_criterion(c), *cells(totals.whole)) for c, totals in view.month.totals.items()),
        view.source(quantities),
    )


def _day(view: _View) -> Chart:
    def line(slot: int, criterion: Criterion) -> Series:
        mwh = settle(view.month.market, criterion).eexla.sum(axis=1).reshape(-1, 24).mean(axis=0)
        hours = tuple(map(wording.hour, range(24)))
        return Series(_criterion(criterion), "line", hours, tuple(mwh.tolist()), slot=slot)

    return Chart(
        "settlement-day",
        view.title(msg("settlement.part.day")),
        msg("report.head.hour"),
        view.heading("eexla"),
        tuple(line(slot, criterion) for slot, criterion in enumerate(Criterion)),
        msg("settlement.part.day.about"),
        view.source(["eexla"]) or None,
        decimals=1,
    )


def _plants(view: _View) -> Chart:
    def by_plant(results: Mapping[str, Results]) -> dict[str, float]:
        mwh: dict[str, float] = {}
        for contract in view.month.market.contracts:
            mwh[contract.plant] = mwh.get(contract.plant, 0) + results[contract.id]["eexla"]
        return mwh

    surplus = {c: by_plant(totals.by["contract"]) for c, totals in view.month.totals.items()}
    order = sorted(surplus[Criterion.CNEE], key=lambda plant: -surplus[Criterion.CNEE][plant])
    x = tuple(map(view.name, order))
    return Chart(
        "settlement-plants",
        view.title(msg("settlement.part.plants")),
        msg("settlement.head.plant"),
        view.heading("eexla"),
        tuple(
            Series(_criterion(c), "bar", x, tuple(mwh[plant] for plant in order), slot=slot)
            for slot, (c, mwh) in enumerate(surplus.items())
        ),
        source=view.source(["eexla"]) or None,
        horizontal=True,
        decimals=0,
    )
