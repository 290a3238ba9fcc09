"""A synthetic tender's whole life: its offers, then its guarantees, auction and invoices."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from cotejo.award.example.offers import Record
from cotejo.award.example.tender import draw_tender, tabulate
from cotejo.award.rounds.example import with_auction
from cotejo.cases.case import Case
from cotejo.cases.load import load_case
from cotejo.cases.tables.auction import Round
from cotejo.cases.tables.contracts import Invoice
from cotejo.cases.tables.tender import Offer
from cotejo.cases.write import require_free, write_case
from cotejo.market.contract_prices import ContractPrices

_MONTHS_BETWEEN_INVOICES = 14
"""One invoice stands for each year, and the season changes between them."""


def write_example(path: Path, case_id: str, offers: int, years: int, seed: int) -> None:
    require_free(path)  # before the auction's solves, not after
    header, tables = draw_tender(case_id, offers, years, seed)
    with TemporaryDirectory() as folder:
        write_case(Path(folder), header, tables)
        case = load_case(Path(folder))
    auction = list(with_auction(case, seed))
    rounds = [row for table, row in auction if table == Round.table]
    winners = rounds[-1]["selected"].split() if rounds else []
    drawn = (
        (name, dict(zip(columns, row, strict=True)))
        for name, (columns, *rows) in tables.items()
        for row in rows
    )
    write_case(path, header, tabulate([*drawn, *auction, *_invoices(case, winners)]))


def _invoices(case: Case, winners: list[str]) -> Iterator[Record]:
    contracts, offers = ContractPrices(case), case.by_key(Offer)
    for offer in (offers[winner] for winner in winners):
        months = contracts.months(offer)[::_MONTHS_BETWEEN_INVOICES]
        for price in contracts.schedule(offer, months).prices:
            row = {"offer": offer.id, "month": price.month, "energy": price.energy}
            yield Invoice.table, row | {"price": f"{price.price:.2f}"}
