"""`cotejo price`."""

import json
from typing import Annotated, Any

import typer

from cotejo.cases.case import Case
from cotejo.cases.reading.spelling import suggestion
from cotejo.cases.reading.times import read_month
from cotejo.cases.tables.contracts import has_prices_in_force
from cotejo.cases.tables.tender import Offer
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.errors import CellError, InputError, Problem
from cotejo.market.contract_prices import ContractPrices, Schedule
from cotejo.report.contract_working import in_numbers, in_symbols


def command(
    case: CaseArgument,
    offer: Annotated[
        str | None, typer.Option(metavar="ID", help="One offer. By default, every contract.")
    ] = None,
    month: Annotated[
        str | None,
        typer.Option(metavar="YYYY-MM", help="One month. By default, all that the tables cover."),
    ] = None,
    data: DataOption = None,
    as_json: JsonOption = False,
) -> None:
    """Work out contracts' monthly energy prices from fuel prices and the price index."""
    opened = open_case(case, data)
    contracts = ContractPrices(opened)
    offers = _offers(contracts, offer)
    if month is None:
        schedules = [contracts.schedule(each) for each in offers]
    else:
        schedules = _in_month(contracts, offers, month)
    if not any(schedule.prices for schedule in schedules):
        raise InputError(*dict.fromkeys(s.lacking for s in schedules if s.lacking))
    if as_json:
        about = {"format": 1, "case": opened.id, "synthetic": opened.header.synthetic}
        print(json.dumps(about | {"contracts": [_record(s) for s in schedules]}, indent=1))
    else:
        _print(opened, schedules)


def _offers(contracts: ContractPrices, wanted: str | None) -> list[Offer]:
    case = contracts.case
    if not has_prices_in_force(case):
        cause = f"{case.name} has no price index, fuel quotations or shipments."
        remedy = "Add the tables ppi, fuel_quotes and shipments; `cotejo example` writes all three."
        raise InputError(Problem(case.file_of("ppi"), cause, remedy))
    priced = {offer.id: offer for offer in case.rows(Offer) if contracts.priced(offer)}
    if wanted is not None and wanted not in priced:
        cause = f"There is no offer {wanted} with a bid for energy."
        raise InputError(Problem("--offer", cause, suggestion(wanted, priced)))
    offers = contracts.contracts() if wanted is None else [priced[wanted]]
    if not offers:
        cause = "No contract has a bid for energy."
        raise InputError(Problem(case.file_of("bids"), cause, "Add the contracts' bids."))
    return offers


def _in_month(contracts: ContractPrices, offers: list[Offer], text: str) -> list[Schedule]:
    try:
        month = read_month(text)
    except CellError as error:
        raise InputError(error.at("--month", None)) from None
    supplying = [offer for offer in offers if month in contracts.months(offer)]
    if not supplying:
        months = sorted(each for offer in offers for each in contracts.months(offer))
        remedy = f"Give a month from {months[0]} to {months[-1]}."
        raise InputError(Problem("--month", f"Nothing is supplied in {month}.", remedy))
    return [contracts.schedule(offer, [month]) for offer in supplying]


def _record(schedule: Schedule) -> dict[str, Any]:
    return {
        "offer": schedule.offer.id,
        "index": [
            {"year": step.year}
            | {n: float(getattr(step, n)) for n in ("latest", "base", "factor", "accumulated")}
            for step in schedule.steps
        ],
        "prices": [
            {
                "month": price.month,
                "energy": price.energy,
                "price": price.price,
                "index": price.index,
                "formula": in_symbols(price),
                "working": in_numbers(price),
            }
            for price in schedule.prices
        ],
        "lacking": str(schedule.lacking) if schedule.lacking else None,
    }


def _print(case: Case, schedules: list[Schedule]) -> None:
    synthetic = " Synthetic case: its figures are invented." if case.header.synthetic else ""
    print(f"Energy prices in US$/MWh, before VAT.{synthetic}")
    for schedule in schedules:
        offer = schedule.offer
        print(f"\nOffer {offer.id}" + (f": {offer.name}" if offer.name else ""))
        for step in schedule.steps:
            ratio, factor = float(step.latest / step.base), float(step.factor)
            capped = "" if ratio == factor else f", capped at {factor:.6f}"
            print(
                f"  Index from {step.year}-05: {float(step.latest):.3f} ÷ {float(step.base):.3f} = "
                f"{ratio:.6f}{capped}; Findex = {float(step.accumulated):.6f}"
            )
        several = len({price.energy for price in schedule.prices}) > 1
        shown: set[str] = set()
        for price in schedule.prices:
            if price.formula not in shown:
                shown.add(price.formula)
                print(f"  Price = {in_symbols(price)}")
            energy = f"  ({price.energy})" if several else ""
            print(f"  {price.month}  {price.price:7.2f} = {in_numbers(price)}{energy}")
        if schedule.lacking:
            print(f"  Not every month has a price. {schedule.lacking}")
