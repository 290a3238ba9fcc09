"""A settlement's contracts, added up by plant, generator and distributor. The sums are ours."""

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from cotejo.audit.run import Audit
from cotejo.audit.settlement.contract_list import capacity_kw, monthly_payment_usd
from cotejo.cases.case import Case
from cotejo.cases.labels import label
from cotejo.cases.tables.settlement import ListedContract
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.document import Chart, Heading, KeyFigure, Paragraph, Row, Section, Series, Table

Contracts: TypeAlias = Sequence[ListedContract]
Groups: TypeAlias = list[tuple[Words, Contracts]]


def parts(audit: Audit) -> Iterator[Section]:
    case = audit.case
    rows = case.rows(ListedContract)
    if not rows:
        return
    kw, usd = _kw(rows), _usd(rows)
    summary = msg(
        "settlement.list.summary",
        count=len(rows),
        mw=wording.number(kw / 1000, 3),
        usd=wording.number(usd),
        price=wording.number(usd / kw),
    )
    by = {
        "plant": _grouped(case, "plant"),
        "seller": _grouped(case, "seller"),
        "distributor": _grouped(case, "distributor"),
        "block": _grouped(case, "distributor", "block"),
    }
    if len(by["block"]) == len(by["distributor"]):
        del by["block"]
    charts = (_capacity(by["plant"], by["distributor"]), _payments(by["plant"]))
    tables = (_totals(name, groups, rows) for name, groups in by.items())
    yield Section(
        "contract-list", msg("settlement.list.title"), (Paragraph(summary), *charts, *tables)
    )


def key_figures(case: Case) -> Iterator[tuple[str, KeyFigure]]:
    """The list in three figures, each with its kind of highlight."""
    if rows := case.rows(ListedContract):
        kw, usd = _kw(rows), _usd(rows)
        capacity = msg("settlement.key.capacity", count=len(rows))
        price, payment = msg("settlement.key.price"), msg("settlement.key.payment")
        yield "quantity", KeyFigure(wording.number(kw / 1000, 1), capacity, "MW")
        yield "price", KeyFigure(wording.number(usd / kw), price, wording.unit("US$/kW-month"))
        yield "other", KeyFigure(wording.number(usd / 1e6), payment, msg("report.key.millions"))


def _kw(rows: Contracts) -> float:
    return float(capacity_kw(rows))


def _usd(rows: Contracts) -> float:
    return float(monthly_payment_usd(rows))


def _grouped(case: Case, *fields: str) -> Groups:
    """The largest first."""
    groups: dict[tuple[str, ...], list[ListedContract]] = {}
    for row in case.rows(ListedContract):
        groups.setdefault(tuple(getattr(row, field) for field in fields), []).append(row)

    def name(key: str) -> Words:
        return label(case, ListedContract.table, key) if key else msg("settlement.list.no_block")

    return [
        (wording.joined(map(name, key), ", "), rows)
        for key, rows in sorted(groups.items(), key=lambda group: -_kw(group[1]))
    ]


def _totals(name: str, groups: Groups, every: Contracts) -> Table:
    # Whole kW would not add up to the total where contracts have fractions.
    decimals = 0 if all(float(row.kw).is_integer() for row in every) else 1

    def cells(title: Words, rows: Contracts) -> Row:
        kw, usd = _kw(rows), _usd(rows)
        numbers = (wording.number(kw, decimals), wording.number(usd), wording.number(usd / kw))
        return (title, str(len(rows)), *numbers)

    keys = (name, "contracts", "kw", "payment", "price")
    return Table(
        f"contract-list-by-{name}",
        msg(f"settlement.list.by.{name}"),
        tuple(Heading(msg(f"settlement.head.{key}"), key != name) for key in keys),
        tuple(cells(*group) for group in (*groups, (msg("settlement.head.total"), every))),
        msg("settlement.list.ours"),
    )


def _capacity(plants: Groups, distributors: Groups) -> Chart:
    def bars(name: Words, bought: Contracts) -> Series:
        ids = {row.id for row in bought}
        mw = (_kw([row for row in rows if row.id in ids]) / 1000 for _, rows in plants)
        return Series(name, "bar", tuple(plant for plant, _ in plants), tuple(mw))

    return Chart(
        "contract-list-capacity",
        msg("settlement.list.capacity"),
        msg("settlement.head.plant"),
        "MW",
        tuple(bars(*group) for group in distributors),
        source=msg("settlement.list.ours"),
        stacked=True,
        horizontal=True,
        decimals=3,
    )


def _payments(plants: Groups) -> Chart:
    ranked = sorted(plants, key=lambda plant: -_usd(plant[1]))
    x, y = tuple(name for name, _ in ranked), tuple(_usd(rows) / 1e6 for _, rows in ranked)
    unit = msg("settlement.list.millions")
    return Chart(
        "contract-list-payments",
        msg("settlement.list.payments"),
        msg("settlement.head.plant"),
        unit,
        (Series(unit, "bar", x, y, "recomputed"),),
        source=msg("settlement.list.ours"),
        horizontal=True,
        decimals=3,
    )
