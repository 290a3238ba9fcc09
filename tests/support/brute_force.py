"""A tiny tender and its least cost, by trying every set of winners. It imports nothing of Cotejo.

A month is its place in `Tender.months`. A day is three bands, in each of which all hours are alike.
"""

import calendar
from dataclasses import dataclass
from itertools import combinations, product

import highspy

BANDS = (range(6), range(6, 18), range(18, 24))
INFINITY = highspy.kHighsInf


@dataclass(frozen=True)
class Offer:
    id: str
    contract: str
    bid: dict
    """By column of `bids`. One with a `ctung` burns bunker."""
    min_mw: tuple
    max_mw: tuple
    """By month; 0 where it is not on offer."""
    profile: tuple
    """MW at `max_mw`, by month and band."""
    monthly_mwh: dict
    """The most that it sells, in the months that have a limit."""

    @property
    def months(self):
        return [month for month, most in enumerate(self.max_mw) if most]


@dataclass(frozen=True)
class Virtual:
    id: str
    kind: str
    capacity_price: float | None
    energy_price: float | None


@dataclass(frozen=True)
class Limit:
    id: str
    names: tuple
    """Contract types and ids of virtual offers."""
    sense: str
    mw: tuple


@dataclass(frozen=True)
class Tender:
    months: tuple
    demand: tuple
    """MW by month and band."""
    offers: tuple
    virtuals: tuple
    limits: tuple
    rules: dict
    parameters: dict

    @property
    def span(self):
        return range(len(self.months))

    def hours(self, month, band=None):
        days = calendar.monthrange(*map(int, self.months[month].split("-")))[1]
        return days * (24 if band is None else len(BANDS[band]))

    def year(self, month):
        """The seasonal year, May to April, counted from the tender's first."""
        first, this = (int(m[:4]) - (int(m[5:]) < 5) for m in (self.months[0], self.months[month]))
        return this - first

    def step(self, month):
        return {"month": month, "year": self.year(month), "contract": 0}[
            self.rules["capacity_step"]
        ]

    def index(self, what, month):
        growth = self.parameters.get("index_growth", 0) if what in self.rules["indexed"] else 0
        return (1 + growth / 100) ** self.year(month)

    def usd_per_mw(self, seller, month):
        if isinstance(seller, Virtual):
            return 1000 * (seller.capacity_price or 0)
        return 1000 * seller.bid.get("capacity_price", 0) * self.index("capacity", month)

    def usd_per_mwh(self, seller, month):
        if isinstance(seller, Virtual):
            return seller.energy_price or 0
        bid = seller.bid
        fuel = bid.get("ctung", 0) * self.parameters.get("bunker_price", 0) + bid.get("ci", 0)
        return fuel + bid.get("energy_price", 0) + bid.get("om", 0) * self.index("om", month)

    def named(self, names):
        """The real and virtual offers that a limit or a total adds up."""
        real = [offer for offer in self.offers if offer.contract in names or offer.id in names]
        return real + [virtual for virtual in self.virtuals if virtual.id in names]


@dataclass(frozen=True)
class Award:
    """MW and MWh, less what is resold, by the id of a real or virtual offer and the month."""

    tender: Tender
    mw: dict
    mwh: dict

    @property
    def winners(self):
        return [offer for offer in self.tender.offers if self.mean_mw(offer) > 1e-7]

    @property
    def cost(self):
        return self.paid([*self.tender.offers, *self.tender.virtuals])

    def mean_mw(self, offer):
        return sum(self.mw[offer.id, month] for month in offer.months) / len(offer.months)

    def energy(self, sellers):
        return sum(self.mwh[each.id, month] for each in sellers for month in self.tender.span)

    def paid(self, sellers):
        return sum(
            self.mw[each.id, month] * self.tender.usd_per_mw(each, month)
            + self.mwh[each.id, month] * self.tender.usd_per_mwh(each, month)
            for each, month in product(sellers, self.tender.span)
        )


def every_award(tender):
    """The cheapest award of each set of winners that has one, the cheapest first."""
    sets = (
        winners
        for size in range(len(tender.offers) + 1)
        for winners in combinations(tender.offers, size)
    )
    awards = [award for winners in sets if (award := cheapest_with(tender, winners))]
    return sorted(awards, key=lambda award: award.cost)


def cheapest_with(tender, winners, *, mw=None, mwh=None, bias=lambda: 1):
    """The least-cost award to just `winners`, or None. `mw` and `mwh` fix theirs by month.

    `bias` gives a factor for each price in turn, which leads to some other feasible award.
    """
    program = _Program(tender, bias)
    for offer in winners:
        program.add_offer(offer)
    for virtual in tender.virtuals:
        program.add_virtual(virtual)
    program.add_requirements()
    for offer in winners:
        for key in ((offer.id, month) for month in offer.months):
            if mw is not None:
                program.require({program.mw[key]: 1}, "equal", mw[key])
            if mwh is not None:
                program.require(program.mwh(*key), "equal", mwh[key])
    return program.solve()


class _Program:
    """A linear program. A sum is a dict from the number of a variable to its coefficient."""

    def __init__(self, tender, bias):
        self.tender, self.bias = tender, bias
        self.costs, self.rows = [], []
        self.mw, self.power = {}, {}

    def variable(self, cost=0):
        self.costs.append(cost * self.bias())
        return len(self.costs) - 1

    def require(self, terms, sense, bound):
        low = -INFINITY if sense == "at_most" else bound
        self.rows.append((low, INFINITY if sense == "at_least" else bound, terms))

    def mwh(self, id, month):
        keys = ((band, (id, month, band)) for band in range(len(BANDS)))
        return {self.power[k]: self.tender.hours(month, b) for b, k in keys if k in self.power}

    def add_power(self, seller, month, band):
        usd = self.tender.usd_per_mwh(seller, month) * self.tender.hours(month, band)
        self.power[seller.id, month, band] = self.variable(usd)
        return self.power[seller.id, month, band]

    def add_offer(self, offer):
        tender = self.tender
        steps = {step: self.variable() for step in sorted(set(map(tender.step, offer.months)))}
        for month in offer.months:
            mw = self.mw[offer.id, month] = steps[tender.step(month)]
            self.costs[mw] += tender.usd_per_mw(offer, month) * self.bias()
            self.require({mw: 1}, "at_least", offer.min_mw[month])
            self.require({mw: 1}, "at_most", offer.max_mw[month])
            if offer.contract != "SP":
                self.add_energy(offer, month, mw)

    def add_energy(self, offer, month, mw):
        """An OC sells what is used. A DCC or EG sells its whole profile, which may be resold."""
        tender, option = self.tender, offer.contract == "OC"
        sense = "at_most" if option or tender.rules["surplus"] == "resold" else "equal"
        mwh_per_mw = 0
        for band, at_most in enumerate(offer.profile[month]):
            share = at_most / offer.max_mw[month]
            self.require({self.add_power(offer, month, band): 1, mw: -share}, sense, 0)
            mwh_per_mw += share * tender.hours(month, band)
        if month in offer.monthly_mwh:
            sold = self.mwh(offer.id, month) if option else {mw: mwh_per_mw}
            self.require(sold, "at_most", offer.monthly_mwh[month])
        if offer.contract == "DCC":
            least = tender.parameters.get("min_monthly_load_factor", 0) / 100 * tender.hours(month)
            self.require({mw: mwh_per_mw - least}, "at_least", 0)

    def add_virtual(self, virtual):
        for month in self.tender.span:
            mw = self.mw[virtual.id, month] = self.variable(self.tender.usd_per_mw(virtual, month))
            for band in range(len(BANDS)) if virtual.kind != "capacity" else ():
                power = self.add_power(virtual, month, band)
                if virtual.kind != "decoupled":
                    self.require({power: 1, mw: -1}, "at_most", 0)

    def add_requirements(self):
        tender = self.tender
        for limit, month in product(tender.limits, tender.span):
            keys = [(each.id, month) for each in tender.named(limit.names)]
            members = {self.mw[key]: 1 for key in keys if key in self.mw}
            self.require(members, limit.sense, limit.mw[month])
        for month, band in product(tender.span, range(len(BANDS))):
            bought = {each: 1 for key, each in self.power.items() if key[1:] == (month, band)}
            self.require(bought, tender.rules["energy_balance"], tender.demand[month][band])

    def solve(self):
        highs = highspy.Highs()
        highs.silent()
        for cost in self.costs:
            highs.addCol(cost, 0, INFINITY, 0, [], [])
        for low, high, terms in self.rows:
            highs.addRow(low, high, len(terms), list(terms), list(terms.values()))
        highs.run()
        if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
            return None
        assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
        values = [max(0.0, value) for value in highs.getSolution().col_value]
        sellers = [each.id for each in (*self.tender.offers, *self.tender.virtuals)]
        keys = list(product(sellers, self.tender.span))
        return Award(
            self.tender,
            {key: values[self.mw[key]] if key in self.mw else 0.0 for key in keys},
            {key: sum(values[v] * hours for v, hours in self.mwh(*key).items()) for key in keys},
        )
