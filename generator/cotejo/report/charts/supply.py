"""Bids from the cheapest to the dearest, against the price cap of the virtual offer."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate

from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.cases.contracts import Traits, VirtualTraits, possibly
from cotejo.cases.tables.tender import VirtualOffer
from cotejo.market.monomics import reference_monomic
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.charts.axes import record_source
from cotejo.report.document import Chart, Series
from cotejo.report.outcome import Lot, Price, on_record, outcome


@dataclass(frozen=True)
class _Product:
    """Offers that compete with each other, and the price on which they can be compared."""

    name: str
    unit: str
    has_capacity: bool
    has_energy: bool
    energy_alone: bool = False
    """Its capacity is left out of the price, and so no cap compares with it."""

    def sold_by(self, traits: Traits | VirtualTraits) -> bool:
        return (traits.firm, traits.sells_energy) == (self.has_capacity, self.has_energy)

    def price(self, capacity: Price | None, energy: Price | None) -> Price | None:
        if not self.has_energy:
            return capacity
        if self.energy_alone or not self.has_capacity:
            return energy
        if capacity is None or energy is None:
            return None
        all_in = float(reference_monomic(capacity.value, energy.value, 1))
        return Price(all_in, capacity.published and energy.published)


_FIRM = _Product("firm", "US$/MWh", True, True)
_FIRM_ENERGY = _Product("firm_energy", "US$/MWh", True, True, energy_alone=True)
_CAPACITY = _Product("capacity", "US$/kW-month", True, False)
_ENERGY = _Product("energy", "US$/MWh", False, True)


def supply_charts(audit: Audit) -> Iterator[Chart]:
    lots = outcome(audit).lots
    firm = [lot.capacity_price for lot in lots if _FIRM.sold_by(possibly(lot.contract))]
    with_capacity = any(price and price.published for price in firm)
    for product in (_FIRM if with_capacity else _FIRM_ENERGY, _CAPACITY, _ENERGY):
        bids = [
            (price, lot)
            for lot in lots
            if product.sold_by(possibly(lot.contract)) and (lot.offered_mw or lot.mw)
            if (price := product.price(lot.capacity_price, lot.energy_price))
        ]
        if len(bids) > 1 and any(price.published for price, _ in bids):
            yield _chart(audit, product, sorted(bids, key=lambda bid: (bid[0].value, bid[1].id)))


def _chart(audit: Audit, product: _Product, bids: list[tuple[Price, Lot]]) -> Chart:
    offered = all(lot.offered_mw for _, lot in bids)
    widths = [
        (lot.offered_mw if offered else lot.overall_mw or lot.offered_mw) or 0.0 for _, lot in bids
    ]
    edges = [round(edge, 6) for edge in accumulate(widths, initial=0.0)]
    prices = [price.value for price, _ in bids]
    series = [
        Series(msg("report.supply.curve"), "step", tuple(edges), (*prices, prices[-1]), "award")
    ]
    decided = bool(outcome(audit).winners)
    for won, published in ((True, True), (True, False), (False, True), (False, False)):
        chosen = [
            n for n, (p, lot) in enumerate(bids) if (lot.won, p.published) == (won, published)
        ]
        label = msg("report.supply." + ("won" if won else "lost" if decided else "bid"))
        if chosen:
            series.append(
                Series(
                    label if published else msg("report.supply.inferred", name=label),
                    "point",
                    tuple(edges[n + 1] for n in chosen),
                    tuple(prices[n] for n in chosen),
                    "official" if won else "recomputed",
                    not published,
                    tuple(bids[n][1].name for n in chosen),
                )
            )
    cap = _cap(audit.case, product)
    if cap is not None:
        ends = (0.0, edges[-1])
        series.append(Series(msg("report.supply.cap"), "line", ends, (cap, cap), "virtual"))
    notes = (
        msg(f"report.supply.{product.name}.about"),
        None if offered else msg("report.supply.winners_only"),
        msg("report.supply.no_cap") if cap is None and audit.case.rows(VirtualOffer) else None,
    )
    return Chart(
        f"supply-{product.name}",
        msg(f"report.supply.{product.name}"),
        msg("report.supply.offered" if offered else "report.supply.awarded"),
        wording.unit(product.unit),
        tuple(series),
        wording.joined(notes),
        record_source(audit.case),
        from_zero=False,
        small=product in (_CAPACITY, _ENERGY),
    )


def _cap(case: Case, product: _Product) -> float | None:
    """The cheapest virtual offer of the product, among those whose prices are published."""
    caps = []
    for row in case.rows(VirtualOffer):
        values = (on_record(figure) for figure in (row.capacity_price, row.energy_price))
        price = product.price(*(None if value is None else Price(value, True) for value in values))
        if price and product.sold_by(row.traits) and not product.energy_alone:
            caps.append(price.value)
    return min(caps, default=None)
