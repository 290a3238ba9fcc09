"""Each kind of indicator, over a set of winners (CNEE-275-2025, section 5.2)."""

from collections.abc import Callable
from dataclasses import replace

from cotejo.audit.indicators.volumes import UnpublishedError, Volumes, between
from cotejo.cases.tables.outcome import Indicator
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, Unknown, quantity, total
from cotejo.market.monomics import plant_factor, resulting_monomic
from cotejo.messages import msg

MEAN_ENERGY_PRICE = "mean_energy_price"


def monomic(volumes: Volumes, offers: list[Offer], energy: Figure | None) -> Quantity:
    selling = _selling(offers)
    mwh = _energy(volumes, offers, energy)
    if all(volumes.record.energy_mwh(offer) for offer in selling):
        energy_usd = total(map(volumes.energy_usd, selling))
    else:
        prices = [price for offer in selling for price in volumes.energy_prices(offer)]
        mean = between(MEAN_ENERGY_PRICE, msg("indicators.mean_energy_price"), prices, "US$/MWh")
        # It stands for the whole dispatch, of which the monómico is the only trace.
        energy_usd = mwh * (replace(mean, bounded_by=()) if isinstance(mean, Unknown) else mean)
    return quantity(resulting_monomic(volumes.capacity_usd(offers), energy_usd, mwh))


def factor(volumes: Volumes, offers: list[Offer], energy: Figure | None) -> Quantity:
    return quantity(plant_factor(_energy(volumes, offers, energy), volumes.mw_hours(offers)))


def capacity_price(volumes: Volumes, offers: list[Offer], energy: Figure | None) -> Quantity:
    paid = [offer for offer in offers if offer.possibly.firm]
    return total(map(volumes.priced_mw, paid)) / total(map(volumes.mw_months, paid))


BY_KIND: dict[str, Callable[[Volumes, list[Offer], Figure | None], Quantity]] = {
    "monomic": monomic,
    "plant_factor": factor,
    "capacity_price": capacity_price,
}


def with_capacity_added(
    volumes: Volumes, base: Indicator, offers: list[Offer], added: list[Offer]
) -> Quantity:
    """The official indicator `base` of `offers`, once `added`, which sell no energy, join them."""
    mwh = _energy(volumes, offers, base.energy_mwh)
    if base.kind == "monomic":
        return base.value + volumes.capacity_usd(added) / mwh
    share = base.value / 100 if base.value.unit == "%" else base.value
    return quantity(plant_factor(mwh, mwh / share + volumes.mw_hours(added)))


def _selling(offers: list[Offer]) -> list[Offer]:
    return [offer for offer in offers if offer.possibly.sells_energy]


def _energy(volumes: Volumes, offers: list[Offer], printed: Figure | None) -> Quantity:
    if not _selling(offers):
        raise UnpublishedError
    return printed or total(map(volumes.energy_mwh, _selling(offers)))
