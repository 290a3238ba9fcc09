"""A planted tender as case folders, from a record that tells little to one that tells all."""

import random
from dataclasses import dataclass

import yaml

from support.brute_force import BANDS

STAGES = ("winners' bids", "all bids", "mean MW", "monthly totals", "MW by month", "full record")
"""Each prints all that the one before does. Only the last has the technical offers."""
BLURS = ("illegible cell", "rounded prices")
BID_COLUMNS = ("ctung", "om", "ci", "energy_price", "capacity_price")
CONTRACTS = ("OC", "DCC", "EG", "SP")


@dataclass(frozen=True)
class Record:
    stage: str
    energy: bool = False
    """Whether it prints MWh and virtual MW, which are otherwise at least cost.

    With mean MW it then prints monómicos too, and with monthly totals, plant factors.
    """
    blur: str | None = None

    def reaches(self, stage):
        return STAGES.index(self.stage) >= STAGES.index(stage)

    def tells_all_of(self, other):
        """Printed MWh and virtual MW change the award, so the two ladders are not compared."""
        same_award = self.energy == other.energy
        return same_award and self.reaches(other.stage) and self.blur in (None, other.blur)

    def __str__(self):
        return ", ".join(filter(None, [self.stage, self.energy and "MWh", self.blur]))


def write_record(folder, planted, record):
    """Writes what `record` tells of `planted` as a case in `folder`, and returns that."""
    tender = planted.tender
    tables = _terms(tender) | _offers(planted, record) | _capacity(planted, record)
    if record.energy:
        _add_energy(tables, planted, record)
    if record.reaches("full record"):
        tables |= _technical_offers(tender)
    else:
        withheld = ["technical_offers"] + ["bids"] * (not record.reaches("all bids"))
        tables["missing"] = [{"id": id} for id in withheld]
    if record.blur == "illegible cell":
        rng = random.Random(planted.seed)
        bid = rng.choice(tables["bids"])
        bid[rng.choice([column for column in BID_COLUMNS if column in bid])] = "?"
    if record.blur == "rounded prices":
        _round_prices(tables, planted)

    folder.mkdir(parents=True)
    header = {"format": 1, "id": f"planted-{planted.seed}", "rules": tender.rules}
    header |= {"start": tender.months[0], "end": tender.months[-1], "numbers": {"decimal": "."}}
    (folder / "case.yaml").write_text(yaml.safe_dump(header), encoding="utf-8")
    for name, rows in tables.items():
        if rows:
            (folder / f"{name}.csv").write_text(_csv(rows), encoding="utf-8")
    return folder


def _csv(rows):
    columns = list(dict.fromkeys(column for row in rows for column in row))
    cells = [["" if row.get(c) is None else str(row[c]) for c in columns] for row in rows]
    return "".join(",".join(line) + "\n" for line in [columns, *cells])


def _by_month(tender, values):
    return dict(zip(tender.months, values, strict=True))


def _by_hour(tender, values):
    return [
        {"hour": hour} | _by_month(tender, (day[band] for day in values))
        for band, hours in enumerate(BANDS)
        for hour in hours
    ]


def _sums(tender, values, names, decimals):
    """The printed monthly sums of `values` over the offers that `names` selects."""
    sums = (sum(values[each.id, month] for each in tender.named(names)) for month in tender.span)
    return _by_month(tender, (f"{value:.{decimals}f}" for value in sums))


def _totals(tender, values, groups, decimals):
    return [
        {"id": "_".join(names), "applies_to": " ".join(names)}
        | _sums(tender, values, names, decimals)
        for names in dict.fromkeys(groups)
        if tender.named(names)
    ]


def _terms(tender):
    return {
        "demand": _by_hour(tender, tender.demand),
        "limits": [
            {"id": limit.id, "applies_to": " ".join(limit.names), "sense": limit.sense}
            | _by_month(tender, limit.mw)
            for limit in tender.limits
        ],
        "virtual_offers": [vars(virtual) for virtual in tender.virtuals],
        "parameters": [{"name": name, "value": value} for name, value in tender.parameters.items()],
    }


def _offers(planted, record):
    """A record without the losers' bids may or may not say who the losers were."""
    bidders = planted.tender.offers if record.reaches("all bids") else planted.official.winners
    return {
        "offers": [
            {
                "id": offer.id,
                "contract": offer.contract,
                "fuel": "bunker" if "ctung" in offer.bid else "renewable",
                "min_mw": min(offer.min_mw[month] for month in offer.months),
                "max_mw": max(offer.max_mw),
            }
            for offer in (planted.tender.offers if planted.seed % 2 else bidders)
        ],
        "bids": [{"offer": offer.id} | offer.bid for offer in bidders],
    }


def _technical_offers(tender):
    def states_profile(offer):
        flat = all(set(day) == {mw} for day, mw in zip(offer.profile, offer.max_mw, strict=True))
        return offer.contract in ("DCC", "EG") or (offer.contract == "OC" and not flat)

    return {
        "availability": [
            {"offer": offer.id, "period": month, "min_mw": least, "max_mw": most}
            for offer in tender.offers
            if len({*offer.min_mw}) > 1 or len({*offer.max_mw}) > 1
            for month, least, most in zip(tender.months, offer.min_mw, offer.max_mw, strict=True)
        ],
        "profiles": [
            {"offer": offer.id} | row
            for offer in filter(states_profile, tender.offers)
            for row in _by_hour(tender, offer.profile)
        ],
        "monthly_energy": [
            {"offer": offer.id} | _by_month(tender, map(offer.monthly_mwh.get, tender.span))
            for offer in tender.offers
            if offer.monthly_mwh
        ],
    }


def _capacity(planted, record):
    """A virtual offer of energy has free MW of no one value, so those are never printed."""
    tender, award, decimals = planted.tender, planted.official, planted.decimals
    tables = {"awards": [{"offer": offer.id} for offer in award.winners]}
    if record.reaches("mean MW"):
        for row, offer in zip(tables["awards"], award.winners, strict=True):
            row["mean_mw"] = f"{award.mean_mw(offer):.{decimals}f}"
    groups = [(contract,) for contract in CONTRACTS] if record.reaches("monthly totals") else []
    if record.energy:
        virtual = tuple(each.id for each in tender.virtuals if each.kind != "energy")
        groups += [virtual, *((id,) for id in virtual)]
    tables["awarded_totals"] = _totals(tender, award.mw, groups, decimals)
    if record.reaches("MW by month"):
        tables["awarded_mw"] = [
            {"offer": offer.id} | _sums(tender, award.mw, [offer.id], decimals)
            for offer in award.winners
        ]
    return tables


def _add_energy(tables, planted, record):
    """MWh come first by offer or by month, then both ways, and at last by offer and month."""
    tender, award = planted.tender, planted.official
    by_month_first = planted.plant != "dispatch" and random.Random(planted.seed).random() < 0.5
    groups = [("OC", "DCC", "EG")] if by_month_first or record.reaches("MW by month") else []
    if record.reaches("full record"):
        groups += [(offer.id,) for offer in award.winners if offer.contract != "SP"]
        groups += [(virtual.id,) for virtual in tender.virtuals if virtual.kind != "capacity"]
    tables["awarded_energy"] = _totals(tender, award.mwh, groups, 0)
    for row, offer in zip(tables["awards"], award.winners, strict=True):
        if offer.contract != "SP" and (not by_month_first or record.reaches("MW by month")):
            mwh = award.energy([offer])
            row["energy_mwh"] = f"{mwh:.0f}"
            if record.reaches("mean MW") and mwh > 100:
                row["monomic"] = f"{award.paid([offer]) / mwh:.2f}"
    tables["indicators"] = list(_indicators(award, record))


def _indicators(award, record):
    tender = award.tender
    for names in (CONTRACTS[:3], CONTRACTS):
        offers = tender.named(names)
        mwh = award.energy(offers)
        mw_hours = sum(award.mw[o.id, m] * tender.hours(m) for o in offers for m in tender.span)
        for kind, stage, value in (
            ("monomic", "mean MW", f"{award.paid(offers) / mwh:.3f}"),
            ("plant_factor", "monthly totals", f"{mwh / mw_hours:.4f}"),
        ):
            if record.reaches(stage):
                row = {"id": "_".join([kind, *names]), "kind": kind, "applies_to": " ".join(names)}
                yield row | {"value": value, "energy_mwh": f"{mwh:.0f}"}


def _round_prices(tables, planted):
    """Each bid's parts of the price of energy give way to their sum, to one decimal."""
    tender, offers = planted.tender, {offer.id: offer for offer in planted.tender.offers}
    tables["energy_prices"] = []
    for bid in tables["bids"]:
        offer = offers[bid["offer"]]
        if offer.contract != "SP":
            prices = (f"{tender.usd_per_mwh(offer, month):.1f}" for month in tender.span)
            row = {"offer": offer.id, "source": "fuel" if "ctung" in bid else "renewable"}
            tables["energy_prices"].append(row | _by_month(tender, prices))
            bid.update(dict.fromkeys(BID_COLUMNS[:-1]))
