"""The prices that contracts were invoiced at, against the contract's formulas."""

from collections.abc import Iterator

from cotejo.audit.check import Check
from cotejo.audit.illegible import waiting
from cotejo.cases.case import Case
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.tables.contracts import Invoice, has_prices_in_force
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError, Problem, illegible_cells
from cotejo.market.contract_index import NotCoveredError
from cotejo.market.contract_prices import ContractPrices, Schedule, energy_words
from cotejo.messages import msg

_MISSING = (Need.INVOICES,)
_MOST_SCHEDULES = 24
"""For the report. `cotejo price` gives them all."""


def run(case: Case) -> Iterator[Check | Schedule]:
    invoices = case.rows(Invoice)
    if is_listed(case, Need.INVOICES) and not invoices:
        title, detail = msg("invoices.untested"), msg("invoices.untested.detail")
        yield Check("invoices.untested", title, missing=_MISSING, detail=detail)
    if not invoices and not has_prices_in_force(case):
        return
    contracts, offers = ContractPrices(case), case.by_key(Offer)
    if problems := [p for row in invoices for p in _faults(contracts, offers[row.offer], row)]:
        raise InputError(*problems)
    for row in invoices:
        yield _check(contracts, offers[row.offer], row)
    for offer in contracts.contracts()[:_MOST_SCHEDULES]:
        yield contracts.schedule(offer)


def _faults(contracts: ContractPrices, offer: Offer, row: Invoice) -> Iterator[Problem]:
    if not contracts.priced(offer):
        cause = f"Offer {offer.id} has no bid for energy."
        yield row.problem("offer", cause, "Add its bid, or remove the invoice.")
    elif row.month not in contracts.months(offer):
        cause = f"Offer {offer.id} does not supply in {row.month}."
        yield row.problem("month", cause, "Correct the month, or the offer's start and end.")
    elif row.energy not in (energies := contracts.energies(offer, row.month)):
        cause = f"Offer {offer.id} sells no `{row.energy}` energy in {row.month}."
        yield row.problem("energy", cause, f"Use: {', '.join(energies)}.")


def _check(contracts: ContractPrices, offer: Offer, row: Invoice) -> Check:
    check_id = f"invoices.{offer.id}.{row.month}.{row.energy}"
    energy = energy_words(row.energy)
    title = msg("invoices.title", offer=offer.label, when=row.month, energy=energy)
    try:
        price = contracts.traced(offer, row.month, row.energy)
    except NotCoveredError:
        detail = msg("invoices.not_covered")
        return Check(check_id, title, row.price, unit="US$/MWh", missing=_MISSING, detail=detail)
    except InputError as error:
        return waiting(Check(check_id, title, row.price, unit="US$/MWh"), illegible_cells(error))
    return Check(
        check_id,
        title,
        official=row.price,
        computed=price,
        unit="US$/MWh",
        missing=() if price.origin.published else _MISSING,
    )
