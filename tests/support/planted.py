"""Seeded tiny tenders, each with an official award whose overcost is known by brute force."""

import random
from dataclasses import dataclass
from functools import cache

from support.brute_force import (
    BANDS,
    Award,
    Limit,
    Offer,
    Tender,
    Virtual,
    cheapest_with,
    every_award,
)

# A seed takes its turn in each of these. Their lengths share no factor, so all pairs come up.
STEPS = ("month", "year", "contract")
BALANCES = (("at_least", "paid"), ("equal", "paid"), ("at_least", "resold"), ("equal", "resold"))
PLANTS = ("optimum", "winners", "mw", "optimum", "dispatch")
VIRTUALS = (
    ("coupled",),
    ("decoupled",),
    ("coupled", "capacity"),
    ("capacity", "energy"),
    ("decoupled", "coupled"),
    ("capacity",),
    ("decoupled", "coupled", "capacity", "energy"),
)
MONTHS = ("2027-02", "2027-03", "2027-04", "2027-05", "2027-06", "2027-07")


@dataclass(frozen=True)
class Planted:
    seed: int
    plant: str
    """What makes the official award dearer: its `winners`, `mw` or `dispatch`; or `optimum`."""
    official: Award
    optimum: Award
    decimals: int
    """Of the printed MW."""

    @property
    def tender(self):
        return self.official.tender

    @property
    def overcost(self):
        return self.official.cost - self.optimum.cost

    @property
    def digits_worth(self):
        """The most US$ that can hide in the last digits of the MW and MWh printed by month.

        A MW more or less is paid for, and may displace the dearest capacity and energy on offer.
        """
        tender = self.tender
        sellers = [*tender.offers, *tender.virtuals]
        printed = len(self.official.winners) + len(tender.virtuals)
        worth = 0
        for month in tender.span:
            per_mw = max(tender.usd_per_mw(each, month) for each in sellers)
            per_mwh = max(tender.usd_per_mwh(each, month) for each in sellers)
            worth += (per_mw + per_mwh * tender.hours(month)) / 10**self.decimals + per_mwh
        return printed * worth


@cache
def planted(seed):
    """An award is either the optimum or dearer by over twice what its printed digits can hide."""
    rng, plant = random.Random(seed), _turn(PLANTS, seed)
    while True:
        awards = every_award(_tender(rng, seed))
        if not awards:
            continue
        found = Planted(seed, plant, _official(rng, plant, awards), awards[0], rng.choice([2, 3]))
        if _legible(found.official) and (
            plant == "optimum" or found.overcost > 2 * found.digits_worth
        ):
            return found


def _turn(choices, seed):
    return choices[seed % len(choices)]


def _legible(award):
    """Some winner sells energy, and none has so few MW that it would be printed as a loser."""
    return award.energy(award.winners) > 100 and min(map(award.mean_mw, award.winners)) > 0.1


def _official(rng, plant, awards):
    if plant == "optimum":
        return awards[0]
    if plant == "winners":
        return rng.choice(awards[1:6] or awards)
    base = awards[0] if plant == "dispatch" else rng.choice(awards[:2])
    tender, winners, share = base.tender, base.winners, rng.choice([1, rng.uniform(0.3, 1)])

    def bias():
        return rng.lognormvariate(0, 1)

    def between(ours, others):
        return {key: value + share * (others[key] - value) for key, value in ours.items()}

    if plant == "mw":
        other = cheapest_with(tender, winners, bias=bias)
        return cheapest_with(tender, winners, mw=between(base.mw, other.mw))
    other = cheapest_with(tender, winners, mw=base.mw, bias=bias)
    return cheapest_with(tender, winners, mw=base.mw, mwh=between(base.mwh, other.mwh))


def _tender(rng, seed):
    step, (balance, surplus) = _turn(STEPS, seed), _turn(BALANCES, seed)
    count = rng.randint(2, 4)
    first = rng.randint(4 - count, 2) if step == "year" else rng.randint(0, len(MONTHS) - count)
    # Plain offers put the truth on the edge of what a record admits, where a wrong bound shows.
    plain = rng.random() < 0.3
    contracts = ["OC", *rng.sample(["OC", "OC", "DCC", "DCC", "EG", "EG", "SP"], rng.randint(2, 5))]
    rng.shuffle(contracts)
    offers = [_offer(rng, f"o{k}", each, count, plain) for k, each in enumerate(contracts, 1)]
    virtuals = [_virtual(rng, kind) for kind in _turn(VIRTUALS, seed)]
    firm = sum(max(offer.max_mw) for offer in offers if offer.contract != "EG")
    size = firm * rng.uniform(0.4, 0.9)
    need = [round(size * (1 if plain else rng.uniform(0.85, 1.15)), 1) for _ in range(count)]
    parameters = {"index_growth": round(rng.uniform(1, 9), 2), "bunker_price": _price(rng, 45, 70)}
    if "DCC" in contracts and rng.random() < 0.3:
        parameters["min_monthly_load_factor"] = rng.choice([30, 50, 65])
    return Tender(
        months=MONTHS[first : first + count],
        demand=tuple(tuple(round(mw * rng.uniform(0.3, 1), 2) for _ in BANDS) for mw in need),
        offers=tuple(offers),
        virtuals=tuple(virtuals),
        limits=tuple(_limits(rng, contracts, virtuals, need)),
        rules={
            "capacity_step": step,
            "energy_balance": balance,
            "surplus": surplus,
            "indexed": rng.choice([["om"], ["om", "capacity"]]),
        },
        parameters=parameters,
    )


def _price(rng, low, high):
    return round(rng.uniform(low, high), 3)


def _offer(rng, id, contract, count, plain):
    def now_and_then(chance):
        return not plain and rng.random() < chance

    size, floor = rng.randint(8, 40) / 2, rng.choice([0, 0.2, 0.2, 0.5, 0.5, 1])
    most = [size] * count
    if now_and_then(0.5):
        most = [round(size * rng.choice([0, 0.6, 0.8, 1, 1]), 2) for _ in most]
        most[rng.randrange(count)] = size
    same_least = rng.random() < 0.6
    least = [round(min(mw, floor * (size if same_least else mw)), 2) for mw in most]
    shaped = now_and_then(0.3 if contract == "OC" else 0.8)
    profile = [
        tuple(round(mw * (rng.choice([0, 1, 1, *_shares(rng)]) if shaped else 1), 2) for _ in BANDS)
        for mw in most
    ]
    monthly_mwh = {}
    if contract != "SP" and now_and_then(0.2):
        month = rng.choice([month for month, mw in enumerate(most) if mw])
        day = sum(mw * len(hours) for mw, hours in zip(profile[month], BANDS, strict=True))
        monthly_mwh[month] = round(day * 28 * rng.uniform(0.4, 0.9))
    bid = _bid(rng, contract)
    return Offer(id, contract, bid, tuple(least), tuple(most), tuple(profile), monthly_mwh)


def _shares(rng):
    return [rng.uniform(0.3, 1) for _ in range(5)]


def _bid(rng, contract):
    bid = {} if contract == "EG" else {"capacity_price": _price(rng, 4, 20)}
    if contract == "SP":
        return bid
    bid["om"] = _price(rng, 2, 15)
    if contract == "OC" and rng.random() < 0.4:
        return bid | {"ctung": _price(rng, 1.3, 1.6), "ci": _price(rng, 1, 12)}
    return bid | {"energy_price": _price(rng, 45, 125)}


def _virtual(rng, kind):
    """Some are cheap enough to beat real offers, as a price cap does."""
    capacity, energy = {
        "coupled": (_price(rng, 10, 28), _price(rng, 110, 190)),
        "decoupled": rng.choice([(50, 500), (_price(rng, 20, 40), _price(rng, 140, 250))]),
        "capacity": (_price(rng, 7, 22), None),
        "energy": (None, _price(rng, 100, 170)),
    }[kind]
    return Virtual(f"v_{kind}", kind, capacity, energy)


def _limits(rng, contracts, virtuals, need):
    def ids(*kinds):
        return [virtual.id for virtual in virtuals if virtual.kind in kinds]

    def part(low, high):
        share = rng.uniform(low, high)
        return tuple(round(mw * share, 1) for mw in need)

    firm = ("OC", "DCC", "SP", *ids("coupled", "decoupled", "capacity"))
    yield Limit("capacity", firm, rng.choice(["equal", "at_least"]), tuple(need))
    if ("EG" in contracts or ids("energy")) and rng.random() < 0.6:
        yield Limit("generated", ("EG", *ids("energy")), "at_most", part(0.2, 0.7))
    if rng.random() < 0.3:
        yield Limit("with_energy", ("OC", "DCC", *ids("coupled")), "at_most", part(0.7, 1))
    if rng.random() < 0.3:
        yield Limit("quota", (rng.choice(contracts),), "at_least", part(0.1, 0.3))
