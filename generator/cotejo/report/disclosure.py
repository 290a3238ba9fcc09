"""Which of the inputs that decide an award are on the public record."""

from collections.abc import Iterable
from typing import Literal, TypeAlias

from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.contracts import possibly
from cotejo.cases.tables.tender import VirtualOffer
from cotejo.report.official import figures_in
from cotejo.report.outcome import Lot, on_record, outcome, published_mw

Disclosure: TypeAlias = Literal["yes", "partly", "no"]


def disclosure(audit: Audit) -> dict[str, Disclosure]:
    """For a tender with an official award. It is read from the origins of the case's figures."""
    case, result = audit.case, outcome(audit)
    if not result.official:
        return {}
    losers = [lot for lot in result.lots if not lot.won]
    virtual = [f for row in case.rows(VirtualOffer) for f in (row.capacity_price, row.energy_price)]
    selling = [lot for lot in result.lots if possibly(lot.contract).sells_energy]
    profiled = {
        f.ref.split("/")[1].split(":")[0]
        for f in figures_in(case.tables.get("profiles"))
        if f.origin.published
    }
    demand = [
        f for name in case.header.rules.demand_tables for f in figures_in(case.tables.get(name))
    ]
    limits = [lot.offered_mw is not None for lot in result.lots]
    steady = case.header.rules.capacity_step == "contract"
    return {
        "winning_prices": _share(priced for lot in result.winners for priced in _priced(case, lot)),
        "losing_prices": _share(priced for lot in losers for priced in _priced(case, lot)),
        "limits": _share(
            [*limits, *(f.origin.published for f in figures_in(case.tables.get("availability")))]
        ),
        "profiles": _share(lot.id in profiled for lot in selling),
        "demand": _share(figure.origin.published for figure in demand),
        "virtual": _share(on_record(figure) is not None for figure in virtual if figure),
        "awarded": _share(
            known
            for lot in result.winners
            if possibly(lot.contract).firm
            for known in (lot.mw is not None, steady or published_mw(case, lot.id) is not None)
        ),
    }


def _priced(case: Case, lot: Lot) -> list[bool]:
    """Whether each of its prices is published, as a price or as the parts that were bid."""
    parts = (case.figure(f"bids/{lot.id}/{column}") for column in ("ctung", "energy_price"))
    bid = any(on_record(part) is not None for part in parts)
    capacity = lot.capacity_price is not None and lot.capacity_price.published
    energy = bid or (lot.energy_price is not None and lot.energy_price.published)
    traits = possibly(lot.contract)
    return [capacity] * traits.firm + [energy] * traits.sells_energy


def _share(known: Iterable[bool]) -> Disclosure:
    seen = set(known)
    return "yes" if seen == {True} else "partly" if True in seen else "no"
