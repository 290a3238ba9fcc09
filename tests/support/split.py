"""A tender whose every input is published, and whose split can be worked by hand.

In June (720 hours) US$7.20 a kW is US$10 a MWh. The award is 10 MW of `a` at 50 + 10 and 10 MW of
`b` at 80 + 20, so the monómico is 80. North asks for 60% of everything, and South for 40%.
"""

from support.cases import write_case

HEADER = {"start": "2026-06", "end": "2026-06", "rules": {"capacity_step": "month"}}


def curve(night, day):
    return "hour,all\n" + "".join(f"{h},{night if h < 12 else day}\n" for h in range(24))


def results(**items):
    """`distributor_results` from each item's figures: North's, then South's; a month each."""
    rows = [
        f"{name},{item},{cells}"
        for item, pair in items.items()
        for name, cells in zip(("north", "south"), pair, strict=True)
    ]
    months = ("2026-06", "2026-07")[: rows[0].count(",") - 1]
    return "\n".join([f"distributor,item,{','.join(months)}", *rows])


REQUESTS = """distributor,item,unit,all
north,capacity,%,60
south,capacity,%,40
north,energy,%,60
south,energy,%,40
"""
TABLES = {
    "offers": "id,contract,fuel,min_mw,max_mw\na,OC,renewable,1,10\nb,OC,renewable,1,10",
    "bids": "offer,energy_price,capacity_price\na,50,7.2\nb,80,14.4",
    "demand": curve(20, 20),
    "limits": "id,applies_to,sense,all\nneed,OC v,equal,20",
    "virtual_offers": "id,kind,capacity_price,energy_price\nv,coupled,20,150",
    "awarded_mw": "offer,all\na,10.0000\nb,10.0000",
    "distributors": "id,name\nnorth,North\nsouth,South",
    "distributor_requests": REQUESTS,
}


def split_case(tmp_path, header=None, **tables):
    """The tender with some tables replaced; `None` leaves one out."""
    kept = {name: text for name, text in (TABLES | tables).items() if text is not None}
    return write_case(tmp_path, HEADER | (header or {}), **kept)
