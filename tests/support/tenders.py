"""Numeric tenders for tests of the award model: small ones stated in a line, and random ones."""

from dataclasses import replace

import numpy as np

from cotejo.award.tender import Limit, Offer, Tender, VirtualOffer
from cotejo.cases.periods import days_in, months_between

JUNE = ("2026-06",)
"""One month of 30 days: 720 hours."""
BACKSTOP = VirtualOffer("virtual", "decoupled", capacity_price=50, energy_price=500)


def offer(id, contract="OC", mw=(0, 10), capacity=0, energy=0, profile=None, months=1, **more):
    """Each value may be one number, or one for each month; `energy` and `profile` are by hour."""
    low, high = (np.broadcast_to(each, months).astype(float) for each in mw)
    return Offer(
        id=id,
        company=more.pop("company", id),
        contract=contract,
        min_mw=low,
        max_mw=high,
        capacity_price=np.broadcast_to(capacity, months).astype(float),
        energy_price=np.broadcast_to(energy, (months, 24)).astype(float),
        profile=np.broadcast_to(high[:, None] if profile is None else profile, (months, 24)) * 1.0,
        **more,
    )


def limit(id, members, sense, mw, months=1):
    return Limit(id, frozenset(members.split()), sense, np.broadcast_to(mw, months).astype(float))


def tender(*offers, need=None, demand=0, months=JUNE, virtual=(BACKSTOP,), limits=(), **rules):
    """`need` is the MW that all offers but EG, and the virtual ones, must add up to."""
    if need is not None:
        members = [each.id for each in offers if each.contract != "EG"] + [v.id for v in virtual]
        limits = (limit("need", " ".join(members), "equal", need, len(months)), *limits)
    return Tender(
        months=months,
        days=np.array([days_in(month) for month in months], float),
        demand=np.broadcast_to(demand, (len(months), 24)).astype(float),
        offers=offers,
        limits=tuple(limits),
        virtual_offers=tuple(virtual),
        **rules,
    )


def random_tender(seed, offers=7, coarse=False):
    """Four months across two seasonal years, under rules drawn at random. Some are infeasible.

    `coarse` draws from so few prices and sizes that ties are common.
    """
    rng = np.random.default_rng(seed)
    months = months_between("2027-03", "2027-06")
    drawn = tuple(_random_offer(rng, f"o{k}", len(months), coarse) for k in range(offers))
    virtual = [
        VirtualOffer("adjust", "decoupled", 50, 500),
        VirtualOffer("cap", "coupled", 18, 130),
        VirtualOffer("cap_sp", "capacity", 15),
        VirtualOffer("cap_eg", "energy", 0, 120),
    ]
    virtual = [each for each in virtual if rng.random() < 0.6]
    need = rng.integers(2, 5) * offers + rng.integers(0, 4, len(months)) * (rng.random() < 0.4)

    def named(*kinds):
        reals = [each.id for each in drawn if each.contract in kinds]
        return " ".join(reals + [each.id for each in virtual if each.kind in kinds])

    firm = named("DCC", "OC", "SP", "decoupled", "coupled", "capacity")
    some = " ".join(each.id for each in drawn if rng.random() < 0.5)
    quota = np.where(rng.random(len(months)) < 0.7, rng.integers(3, 12), np.nan)
    optional = [
        limit("eg_cap", named("EG", "energy"), "at_most", rng.integers(0, 12), len(months)),
        limit("dcc_cap", named("DCC"), "at_most", rng.integers(5, 20), len(months)),
        limit("quota", some, "at_least", quota, len(months)),
    ]
    return tender(
        *drawn,
        months=months,
        demand=(need * rng.uniform(0.3, 1, (24, len(months)))).T.round(0 if coarse else 2),
        virtual=virtual,
        limits=[
            limit("need", firm, rng.choice(["equal", "equal", "at_least"]), need, len(months)),
            *(each for each in optional if rng.random() < 0.45),
        ],
        capacity_step=str(rng.choice(["month", "year", "contract"])),
        energy_balance=str(rng.choice(["equal", "at_least"])),
        surplus=str(rng.choice(["paid", "paid", "resold"])),
        energy_within_mw=bool(rng.random() < 0.4),
        min_annual_load_factor=float(rng.choice([0, 0.4, 0.55])),
        min_monthly_load_factor=float(rng.choice([0, 0.16, 0.35])),
    )


def _random_offer(rng, id, months, coarse):
    def price(low, high, shape=()):
        return rng.choice([low, high], shape) if coarse else rng.uniform(low, high, shape).round(2)

    contract = str(rng.choice(["DCC", "OC", "OC", "EG", "SP"]))
    high = np.full(months, 10.0 if coarse else rng.integers(4, 20))
    if rng.random() < 0.3 and not coarse:
        high += rng.integers(0, 4, months)
    high[: rng.choice([0, 0, 0, 1, 2])] = 0
    low = high * rng.choice([0, 0.3, 0.6, 1])
    shape = [(), (), (months, 1), (1, 24)][0 if coarse else rng.integers(4)]
    profile = None
    if contract != "SP" and not coarse and (contract != "OC" or rng.random() < 0.4):
        season = rng.uniform(0.4, rng.choice([1, 1, 1.2]), (months, 1))
        profile = (high[:, None] * season * rng.uniform(0.5, 1, (months, 24))).round(2)
    made = offer(
        id,
        contract,
        (low, high),
        capacity=0 if contract == "EG" else price(4, 20),
        energy=0 if contract == "SP" else price(40, 140, shape),
        profile=profile,
        months=months,
        company=f"c{rng.integers(3)}",
    )
    if contract == "OC":
        made = replace(made, fuel_cost={"bunker": made.energy_price * 0.75})
    if contract != "SP" and rng.random() < 0.25:
        most = np.where(rng.random(months) < 0.8, high * 720 * rng.uniform(0.2, 0.7), np.inf)
        made = replace(made, monthly_energy=most.round())
    return made


def knapsack():
    """All-or-nothing offers that no quick choice fits to the requirement."""
    sizes = [31, 23, 47, 19, 29, 37, 41, 13]
    offers = (offer(f"o{k}", "SP", (mw, mw), capacity=5 + k / 10) for k, mw in enumerate(sizes))
    return tender(*offers, need=105)
