"""Each published figure of an award, as a constraint with its rounding interval."""

import math
import operator
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Literal, TypeAlias

from cotejo import figures
from cotejo.audit.cheapest.program import ONE, Linear, Program, added, total
from cotejo.audit.cheapest.purchases import purchases
from cotejo.audit.record import Record, is_named, published
from cotejo.award.rules import Award
from cotejo.award.tender import HOURS, KW_PER_MW
from cotejo.cases.contracts import having
from cotejo.cases.tables.constraints import AwardedTotal
from cotejo.cases.tables.outcome import AwardedEnergy, Indicator
from cotejo.cases.tables.split import Distributor, SplitResult
from cotejo.cases.tables.tender import Offer, VirtualOffer
from cotejo.figures import Figure, Quantity

Kind: TypeAlias = Literal[
    "mw", "mean_mw", "energy", "cost", "monomic", "plant_factor", "capacity_price"
]


@dataclass(frozen=True, eq=False)
class Claim:
    """A sum or a ratio, over some sources and months, lies between `low` and `high`."""

    kind: Kind
    members: frozenset[str]
    months: Sequence[int]
    low: float
    high: float
    figures: tuple[Figure, ...] = ()
    doubtful: frozenset[str] = frozenset()
    """Those that may count towards a sum, or may not."""

    @property
    def on_energy(self) -> bool:
        return self.kind in ("energy", "cost", "monomic", "plant_factor")

    @property
    def on_cost(self) -> bool:
        return self.kind in ("cost", "monomic", "capacity_price")

    @property
    def named(self) -> frozenset[str]:
        return self.members | self.doubtful


def named(record: Record, selectors: tuple[str, ...]) -> tuple[frozenset[str], frozenset[str]]:
    """The ids of the offers, real or virtual, that `selectors` name, and of those they may."""
    answers = {offer.id: is_named(offer, selectors) for offer in record.case.rows(Offer)}
    answers |= {row.id: row.id in selectors for row in record.case.rows(VirtualOffer)}
    sure = frozenset(id for id, answer in answers.items() if answer)
    return sure, frozenset(id for id, answer in answers.items() if answer is None)


def claims(record: Record) -> tuple[Claim, ...]:
    return tuple(filter(None, (claim for read in _READERS for claim in read(record))))


def _claim(
    kind: Kind,
    sets: tuple[frozenset[str], frozenset[str]],
    months: Sequence[int],
    value: Quantity | None,
) -> Claim | None:
    members, doubtful = sets
    if kind == "monomic" and value is not None and not float(value):
        return None  # it stands for no energy, over which no price exists
    if value is None or (doubtful and kind not in ("mw", "energy")):
        return None
    whole = 100 if isinstance(value, Figure) and value.unit == "%" else 1
    low, high = float(value.range.low / whole), float(value.range.high / whole)
    return Claim(kind, members, months, low, high, value.figures, doubtful)


def _of_offers(record: Record) -> Iterator[Claim | None]:
    every = range(len(record.case.months))
    for offer in record.case.rows(Offer):
        own = frozenset({offer.id}), frozenset[str]()
        if record.has_mw_by_period(offer):
            listed = [record.listed_mw(offer, month) for month in record.case.months]
            # A report may list an offer that guarantees no MW with none.
            if offer.surely.firm or any(mw and float(mw) for mw in listed):
                yield from (_claim("mw", own, (m,), mw) for m, mw in enumerate(listed))
        if award := record.awards.get(offer.id):
            yield _claim("mean_mw", own, every, record.mean_mw(offer))
            yield _claim("energy", own, every, record.energy_mwh(offer))
            if offer.surely.sells_energy and not (award.energy_mwh and award.energy_mwh.is_zero):
                yield _claim("monomic", own, every, published(award.monomic))
            if offer.surely.firm:
                yield _claim("capacity_price", own, every, published(award.mean_capacity_price))


def _totals(record: Record) -> Iterator[Claim | None]:
    case = record.case
    rows: list[AwardedTotal | AwardedEnergy] = [*case.rows(AwardedTotal), *case.rows(AwardedEnergy)]
    for row in rows:
        sets = named(record, row.applies_to)
        for m, month in enumerate(case.months):
            cell = published(record.cell(row.table, row.id, month))
            yield _claim("mw" if isinstance(row, AwardedTotal) else "energy", sets, (m,), cell)


def _indicators(record: Record) -> Iterator[Claim | None]:
    """A figure that the case reads in several ways binds in none of them."""
    rows, every = record.case.rows(Indicator), range(len(record.case.months))
    readings = Counter(row.value for row in rows)
    for row in rows:
        if readings[row.value] == 1:
            sets = named(record, row.applies_to)
            yield _claim(row.kind, sets, every, published(row.value))
            yield _claim("energy", sets, every, published(row.energy_mwh))


def _split(record: Record) -> Iterator[Claim | None]:
    """The distributors' results add up to the award's; their MWh at their prices, to its cost."""
    case, buyers = record.case, record.case.by_key(Distributor)
    kinds: dict[str, tuple[Kind, tuple[str, ...]]] = {
        "capacity": ("mw", having(lambda traits: traits.firm_energy)),
        "capacity_only": ("mw", having(lambda traits: not traits.sells_energy)),
        "energy": ("energy", having(lambda traits: traits.sells_energy)),
        "monomic": ("cost", having(lambda traits: traits.sells_energy)),
    }
    for item, (kind, selectors) in kinds.items() if case.rows(SplitResult) else ():
        sets, factors = named(record, selectors), (item, "energy") if kind == "cost" else (item,)
        for m, month in enumerate(case.months):
            cells = [
                [published(record.cell(SplitResult.table, f"{id}:{f}", month)) for f in factors]
                for id in buyers
            ]
            if cells and all(map(all, cells)):
                amounts = (reduce(operator.mul, filter(None, each)) for each in cells)
                yield _claim(kind, sets, (m,), figures.total(amounts))


_READERS = _of_offers, _totals, _indicators, _split


def sides(award: Award, claim: Claim) -> tuple[Linear | None, Linear | None, Linear]:
    """The least and the most that its numerator can be, None if unbounded; and its denominator."""
    terms, days = award.terms, award.terms.rules.days
    sources = [source for source in terms.sources if source.id in claim.members & award.mw.keys()]

    def mw(ids: Iterable[str], weight: float = 0) -> Linear:
        return total((award.mw_of(ids, m), weight * days[m] or 1) for m in claim.months)

    def mwh(ids: Iterable[str], *, net: bool) -> Linear:
        return added(award.mwh(id, m, net=net) for id in sorted(ids) for m in claim.months)

    match claim.kind:
        case "mw":
            return mw(claim.members), mw(claim.named), ONE
        case "mean_mw":
            months = added(on for id in claim.members for on in award.taken.get(id, {}).values())
            return mw(claim.members), mw(claim.members), months
        case "energy" | "plant_factor":
            # A report may count the energy that is resold, or leave it out.
            whole = ONE if claim.kind == "energy" else mw(claim.members, HOURS)
            least = mwh(claim.members, net=True)
            same = not claim.doubtful and not any(map(terms.resells, sources))
            return least, least if same else mwh(claim.named, net=False), whole
    bought = purchases(award, sources, claim.months)
    if claim.kind == "capacity_price":
        bought = {price: amount for price, amount in bought.items() if not price.of_energy}
        whole = mw([source.id for source in sources if source.traits.firm]) * KW_PER_MW
    elif any(map(terms.resells, sources)):
        return None, None, ONE
    else:
        whole = ONE if claim.kind == "cost" else mwh(claim.members, net=True)
    least = total((amount, price.low) for price, amount in bought.items())
    if any(math.isinf(price.high) for price in bought):
        return least, None, whole
    return least, total((amount, price.high) for price, amount in bought.items()), whole


def bind(program: Program, award: Award, claim: Claim) -> None:
    least, most, whole = sides(award, claim)
    if least is not None:
        program.require(least, "at_most", whole * claim.high)
    if most is not None:
        program.require(most, "at_least", whole * claim.low)
