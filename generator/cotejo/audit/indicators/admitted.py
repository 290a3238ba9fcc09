"""The MW and MWh by winner and month that the printed figures admit, as a linear program.

It has no hours and no losers, so it needs far less of a record than the range of the overcost.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from cotejo.audit.cheapest.claims import Claim
from cotejo.audit.cheapest.program import ONE, ZERO, Linear, Program, added, total
from cotejo.audit.indicators.volumes import Volumes, hours_in
from cotejo.audit.record import published
from cotejo.cases.columns import Month
from cotejo.cases.tables.tender import Bid, EnergyPrice, Offer, Plant, VirtualOffer
from cotejo.figures import Figure, Quantity
from cotejo.market.demand import HOURS
from cotejo.market.monomics import KW_PER_MW

_SCALE = 1e6
"""What a ratio's denominator is set to, so that the variables keep about their usual size."""
_NOISE = 1e-6


@dataclass(frozen=True)
class Bounds:
    low: float
    high: float
    """Infinite if nothing bounds it."""
    figures: tuple[Figure, ...]


@dataclass(frozen=True)
class Reading:
    """What holds besides the printed figures."""

    premised: bool = False
    """No profile tops its MW, and a printed minimum holds in each month on offer."""
    drifting: bool = False
    """An index or a fuel forecast that is not published moves the prices of later years."""


def admits(volumes: Volumes, given: Sequence[Claim], reading: Reading) -> bool:
    return not _Awards(volumes, given, reading, scaled=False).program.maximise(ZERO).impossible


def bounds(
    volumes: Volumes, tested: Claim, given: Sequence[Claim], reading: Reading
) -> Bounds | None:
    """The values that `given` leave to what `tested` measures; None if they leave none."""
    is_ratio = tested.kind != "energy"
    if is_ratio and not admits(volumes, given, reading):
        return None
    awards = _Awards(volumes, given, reading, scaled=is_ratio)
    least, most, whole = awards.sides(tested)
    scale = _SCALE if is_ratio else 1
    awards.program.require(whole, "equal", scale)
    lowest = awards.program.maximise(least * -1)
    if lowest.impossible:
        return None
    low = max(0.0, -lowest.bound / scale)
    high = math.inf if most is None else awards.program.maximise(most).bound / scale
    figures = (figure for each in awards.read for figure in each.figures)
    return Bounds(low * (1 - _NOISE), max(low, high) * (1 + _NOISE), tuple(dict.fromkeys(figures)))


class _Awards:
    """If `scaled`, every constant is times one variable, which makes a ratio linear."""

    def __init__(
        self, volumes: Volumes, given: Sequence[Claim], reading: Reading, *, scaled: bool
    ) -> None:
        self._volumes, self._record, self._reading = volumes, volumes.record, reading
        self._months = volumes.case.months
        self.program = Program()
        self.read: list[Quantity] = []
        self._one = self.program.variable() if scaled else ONE
        self._mw: dict[str, list[Linear]] = {}
        self._mwh: dict[str, list[Linear]] = {}
        for claim in given:
            least, most, whole = self.sides(claim)
            self.program.require(least, "at_most", whole * claim.high)
            if most is not None:
                self.program.require(most, "at_least", whole * claim.low)
            self.read += claim.figures

    @cached_property
    def _winners(self) -> dict[str, Offer]:
        return {offer.id: offer for offer in self._record.winners}

    @cached_property
    def _sources(self) -> frozenset[str]:
        return frozenset({*self._winners, *self._record.case.by_key(VirtualOffer)})

    def sides(self, claim: Claim) -> tuple[Linear, Linear | None, Linear]:
        """The least and the most of its numerator, None if unbounded; and its denominator."""
        self._declare(claim.named)

        def over(values: dict[str, list[Linear]], ids: Iterable[str]) -> Linear:
            return added(values[id][m] for id in sorted(ids) if id in values for m in claim.months)

        if claim.kind in ("mw", "energy"):
            values = self._mw if claim.kind == "mw" else self._mwh
            return over(values, claim.members), over(values, claim.named), self._one
        offers = [self._winners[id] for id in sorted(claim.members & self._winners.keys())]
        mwh = over(self._mwh, (offer.id for offer in offers))
        if claim.kind == "plant_factor":
            hours = {m: hours_in(self._months[m]) for m in claim.months}
            return mwh, mwh, total((self._mw[o.id][m], hours[m]) for o in offers for m in hours)
        parts = []
        firm = [offer for offer in offers if offer.possibly.firm]
        for offer in offers:
            if offer.possibly.firm:
                low, high = self._capacity_price(offer)
                kw = over(self._mw, [offer.id]) * KW_PER_MW
                parts.append((kw, low if offer.surely.firm else 0, high))
            if claim.kind == "monomic" and offer.possibly.sells_energy:
                own = over(self._mwh, [offer.id])
                parts.append((own, *self._energy_price(offer)))
        priced = all(math.isfinite(high) for _, _, high in parts)
        return (
            total((amount, low) for amount, low, _ in parts),
            total((amount, high) for amount, _, high in parts) if priced else None,
            mwh if claim.kind == "monomic" else over(self._mw, (o.id for o in firm)) * KW_PER_MW,
        )

    def _capacity_price(self, offer: Offer) -> tuple[float, float]:
        if self._reading.drifting and self._may_be_indexed("capacity"):
            return 0, math.inf
        return self._ends(self._volumes.prices.capacity(offer, self._volumes.months(offer)))

    def _energy_price(self, offer: Offer) -> tuple[float, float]:
        """Whatever its O&M and the index, renewable energy costs at least the price bid."""
        case, months = self._record.case, self._volumes.months(offer)
        if not self._reading.drifting and (prices := self._volumes.prices.energy(offer, months)):
            return self._ends(prices)
        bid = case.by_key(Bid).get(offer.id)
        others: list[Plant | EnergyPrice] = [*case.rows(Plant), *case.rows(EnergyPrice)]
        one_price = offer.fuel == "renewable" and all(row.offer != offer.id for row in others)
        fixed = offer.surely.firm or not self._may_be_indexed("eg_energy")
        floor = published(bid.energy_price) if bid and one_price and fixed else None
        return self._ends([floor])[0] if floor else 0, math.inf

    def _may_be_indexed(self, part: str) -> bool:
        """A default says nothing of what the tender indexed."""
        rules = self._record.case.header.rules
        return part in rules.indexed or "indexed" not in rules.model_fields_set

    def _ends(self, prices: list[Quantity]) -> tuple[float, float]:
        self.read += prices
        ends = [float(end) for price in prices for end in (price.range.low, price.range.high)]
        return (min(ends), max(ends)) if ends else (0, math.inf)

    def _declare(self, ids: frozenset[str]) -> None:
        """A loser gets no variables, and a virtual offer free ones."""
        for id in sorted(ids.intersection(self._sources).difference(self._mw)):
            self._mw[id] = [self.program.variable() for _ in self._months]
            self._mwh[id] = [self.program.variable() for _ in self._months]
            if offer := self._winners.get(id):
                self._hold_mw(offer)
                self._hold_mwh(offer)

    def _hold_mw(self, offer: Offer) -> None:
        volumes, mw = self._volumes, self._mw[offer.id]
        if (monthly := volumes.by_month(offer)) is not None:
            for month, own in zip(self._months, mw, strict=True):
                known = monthly.get(month) or self._record.mw(offer, month)
                assert known is not None
                self._keep(own, float(known.range.low), float(known.range.high), self._one)
                self.read.append(known)
            return
        for own, most in zip(mw, volumes.most_mw(offer), strict=True):
            self._keep(own, 0, most, self._one)
        self.read += filter(None, [published(offer.max_mw)])
        if mean := self._record.mean_mw(offer):
            months = volumes.premised_months if self._reading.premised else volumes.active_months
            mw_months = mean.range * months[offer.id].range
            self._keep(added(mw), float(mw_months.low), float(mw_months.high), self._one)
            self.read.append(mean)

    def _hold_mwh(self, offer: Offer) -> None:
        offered = self._volumes.months(offer) if offer.possibly.sells_energy else []
        for month, mw, mwh in zip(
            self._months, self._mw[offer.id], self._mwh[offer.id], strict=True
        ):
            low, high = self._shares(offer, month) if month in offered else (0, 0)
            self._keep(mwh, low, high, mw * hours_in(month))

    def _shares(self, offer: Offer, month: Month) -> tuple[float, float]:
        """The least and the most of its MW that it delivers, as a mean over the hours."""
        rules = self._record.case.header.rules
        day = self._volumes.profile(offer, month)
        most = self._record.bound(offer, "max_mw", month) if day else None
        if day and most and most.range.low > 0:
            self.read += [*day, most]
            low = sum(float(mw.range.low) for mw in day) / float(most.range.high)
            high = sum(float(mw.range.high) for mw in day) / float(most.range.low)
            taken = offer.surely.must_take and rules.surplus == "paid"
            return low / len(HOURS) if taken else 0, high / len(HOURS)
        capped = offer.surely.dispatchable or (rules.energy_within_mw and offer.surely.firm)
        return 0, 1 if capped or self._reading.premised else math.inf

    def _keep(self, value: Linear, low: float, high: float, unit: Linear) -> None:
        if low > 0:
            self.program.require(value, "at_least", unit * low)
        if math.isfinite(high):
            self.program.require(value, "at_most", unit * high)


def within_demand(volumes: Volumes) -> Iterator[Claim]:
    """Where purchases must equal demand, the winners' energy cannot add up to more."""
    record, rules = volumes.record, volumes.case.header.rules
    kept = frozenset(
        o.id for o in record.winners if rules.surplus == "paid" or o.surely.dispatchable
    )
    for m, month in enumerate(volumes.case.months) if rules.energy_balance == "equal" else ():
        if demand := record.demand_mwh(month):
            yield Claim("energy", kept, (m,), 0, float(demand.range.high), demand.figures)
