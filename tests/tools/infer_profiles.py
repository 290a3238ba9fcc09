"""Searches for profiles under which the official award of LA 1-2025 is the optimum.

    python tests/tools/infer_profiles.py > profiles.csv

It takes the case's inferred MW and availability, and prints the table `profiles`. Once the marginal
price of energy in each band of hours is fixed, the conditions for those MW to be optimal are linear
in the profiles. So it tries the possible prices month by month, and takes the flattest DCC and EG
profiles that also give the printed energy and monómicos. OC offers keep the report's default. The
result is only a candidate: `cotejo check` solves the model on it.
"""

import csv
import sys
from itertools import permutations, product

import pulp

from cotejo import bundle
from cotejo.audit.record import Record
from cotejo.audit.resolve.official import official_mw
from cotejo.award import solvers
from cotejo.award.from_case import state_tender
from cotejo.cases.load import load_case

BANDS = (range(6), range(6, 18), range(18, 22), range(22, 24))
PEAK = 2
# Margins that keep the optimum unique, and the totals inside their printed rounding.
CLEAR_MW, CLEAR_USD, WITHIN_MWH, WITHIN_PRICE = 0.05, 100, 0.3, 0.045
LEAST_LOAD_FACTOR = 0.25

CASE = load_case(bundle.DATA / "la-1-2025-c")
TENDER = state_tender(CASE).tender
MW = {id: each.mw for id, each in official_mw(Record(CASE), inferred=True).items()}
LIMIT, SP = (next(v for v in TENDER.virtual_offers if v.id == id) for id in ("limit", "limit_sp"))


def printed(ref):
    return float(CASE.figure(ref))


def supplying(m):
    return [o for o in TENDER.offers if o.contract != "SP" and o.id in MW and MW[o.id][m]]


def gain(offer, m, prices, profile):
    """The US$ that one more MW of the offer saves in month `m`."""
    firm = 0 if offer.contract == "EG" else SP.capacity_price - offer.capacity_price[m]
    usd = 1000 * (firm + (LIMIT.capacity_price - SP.capacity_price) * profile[PEAK])
    for hours, price, share in zip(BANDS, prices, profile, strict=True):
        margin = float(price - offer.energy_price[m, 0])
        margin = max(margin, 0) if offer.contract == "OC" else margin
        usd += float(TENDER.days[m]) * len(hours) * margin * share
    return usd


def marginal_prices(m):
    """Each band's price is an OC's or the virtual offer's. An OC between its limits breaks even."""
    options = [o for o in supplying(m) if o.contract == "OC"]
    levels = sorted({float(o.energy_price[m, 0]) for o in options} | {LIMIT.energy_price})
    between = next((o for o in options if o.min_mw[m] < MW[o.id][m] < o.max_mw[m]), None)
    found = []
    for night, day, late in product(levels, repeat=3):
        prices = [night, day, LIMIT.energy_price, late]
        if between is None:
            found.append(tuple(prices))
        for band in (0, 1, 3) if between else ():
            own = float(between.energy_price[m, 0])
            lacking = -gain(between, m, [*prices[:band], own, *prices[band + 1 :]], [1] * 4)
            price = own + float(lacking / (TENDER.days[m] * len(BANDS[band])))
            if own < price < LIMIT.energy_price:
                found.append((*prices[:band], price, *prices[band + 1 :]))
    return dict.fromkeys(found)


def hold_at_its_mw(problem, offer, m, usd):
    """More of an offer at its maximum must save money, and more of one at its minimum cost it."""
    saved = problem.add_variable(f"saved_{offer.id}_{m}")
    problem += saved == usd
    if MW[offer.id][m] == offer.max_mw[m]:
        problem += saved >= CLEAR_USD
    elif MW[offer.id][m] == offer.min_mw[m]:
        problem += saved <= -CLEAR_USD


def add_month(problem, m, prices):
    """Returns the month's free profiles, its MWh, its cost, and how uneven the profiles are."""
    offers, uneven, gaps, mwh, usd = supplying(m), [], [], [], []

    def variable(name, *bounds):
        return problem.add_variable(f"{name}_{m}", *bounds)

    free = {
        o.id: [variable(f"profile_{o.id}_{band}", 0, 1) for band in range(4)]
        for o in offers
        if o.contract != "OC"
    }
    for band, hours in enumerate(BANDS):
        supply = []
        for offer in offers:
            mw, price = float(MW[offer.id][m]), float(offer.energy_price[m, 0])
            if offer.id in free:
                supply.append(mw * free[offer.id][band])
            elif price == prices[band]:
                supply.append(variable(f"called_{offer.id}_{band}", CLEAR_MW, mw - CLEAR_MW))
            else:
                supply.append(mw * (price < prices[band]))
            mwh.append(float(TENDER.days[m]) * len(hours) * supply[-1])
            usd.append(price * mwh[-1])
        gaps.append(float(TENDER.demand[m, hours[0]]) - pulp.lpSum(supply))
        problem += gaps[-1] >= CLEAR_MW if prices[band] == LIMIT.energy_price else gaps[-1] == 0
    for band in (0, 1, 3):  # the peak sets the virtual offer's MW, and stays within their limit
        problem += gaps[PEAK] >= gaps[band] + CLEAR_MW
    firm = sum(float(MW[o.id][m]) for o in offers if o.contract != "EG")
    problem += gaps[PEAK] <= float(TENDER.demand[m].max()) - firm - CLEAR_MW
    for offer in offers:
        usd.append(1000 * float(offer.capacity_price[m] * MW[offer.id][m]))
        # An offer of one size may lose in a month, since it is awarded for all or for none.
        if offer.min_mw[m] < offer.max_mw[m]:
            hold_at_its_mw(problem, offer, m, gain(offer, m, prices, free.get(offer.id, [1] * 4)))
    for id, profile in free.items():
        swing, low = variable(f"swing_{id}", 0), variable(f"low_{id}", 0)
        for one, other in permutations(profile, 2):
            problem += swing >= one - other
        mean = pulp.lpSum(len(h) / 24 * share for h, share in zip(BANDS, profile, strict=True))
        problem += low >= LEAST_LOAD_FACTOR - mean
        uneven += [swing, 3 * low]
    month, mwh, usd = TENDER.months[m], pulp.lpSum(mwh), pulp.lpSum(usd)
    energy = printed(f"split_energy/{month}/total")
    cost = sum(
        printed(f"split_monomics/{month}/{buyer}") * printed(f"split_energy/{month}/{buyer}")
        for buyer in ("eegsa", "energuate")
    )
    for ours, theirs, within in ((mwh, energy, WITHIN_MWH), (usd, cost, WITHIN_PRICE * energy)):
        problem += ours >= theirs - within
        problem += ours <= theirs + within
    return free, mwh, usd, pulp.lpSum(uneven)


def unevenness(m, prices):
    problem = pulp.LpProblem("month")
    problem.setObjective(aim := add_month(problem, m, prices)[-1])
    return aim.value() if solvers.run(problem, "highs").status == "optimal" else float("inf")


def main():
    problem, months = pulp.LpProblem("profiles"), range(len(TENDER.months))
    best = [min(marginal_prices(m), key=lambda prices, m=m: unevenness(m, prices)) for m in months]
    free, mwh, usd, uneven = zip(*(add_month(problem, m, best[m]) for m in months), strict=True)
    energy = printed("split_energy/total/total")
    problem += pulp.lpSum(mwh) == energy
    problem += pulp.lpSum(usd) == printed("figures/monomic") * energy
    problem.setObjective(pulp.lpSum(uneven))
    if solvers.run(problem, "highs").status != "optimal":
        sys.exit("No profiles were found.")
    out = csv.writer(sys.stdout, lineterminator="\n")
    out.writerow(["offer", "hour", *TENDER.months])
    for offer in (o for o in TENDER.offers if any(o.id in found for found in free)):
        for band, hours in enumerate(BANDS):
            cells = [
                f"{found[offer.id][band].value() * most:z.7f}" if offer.id in found else ""
                for found, most in zip(free, offer.max_mw, strict=True)
            ]
            out.writerows([offer.id, hour, *cells] for hour in hours)


if __name__ == "__main__":
    main()
