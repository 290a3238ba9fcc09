"""A small auction for 10 MW, among five offers of 5 MW, that keeps every rule.

Capacity is free, so each monómico is the energy price; that of `t` is 1 × US$60 of bunker plus its
O&M. The competition factor is 1.8, and each round asks for 5%.

    round  a   b   c      d      t   index  selected
    1      50  60  62     70     80  2.5    a b
    2              58.90  66.50  76  2.5    a c
    3          57         63.17  -   2.0    a b
    4              55.95  -          1.5    a c
    final      55         63                a b
"""

from cotejo import bundle
from support.cases import write_case

ROUNDS = {1: {}, 2: {"reduction": 5}, 3: {"reduction": 5}, 4: {"reduction": 5}, 5: {"final": "yes"}}
BIDS = {
    (1, "a"): 50,
    (1, "b"): 60,
    (1, "c"): 62,
    (1, "d"): 70,
    (1, "t"): {"ctung": 1, "om": 20, "capacity_price": 0},
    (2, "c"): 58.9,
    (2, "d"): 66.5,
    (2, "t"): {"om": 16},
    (3, "b"): 57,
    (3, "d"): 63.17,
    (4, "c"): 55.95,
    (5, "b"): 55,
    (5, "d"): 63,
}
PARAMETERS = {"bunker_price": 60, "demand_load_factor": 0.5, "competition_factor": 1.8}
LIMITS = "id,applies_to,sense,all\ncapacity,OC cap,equal,10\n"
WITHDRAWS = {"withdraws": "yes"}


def write_auction(tmp_path, rounds=None, bids=None, parameters=None, last=5, ids="abcdt", **tables):
    """The auction up to round `last`, with some cells changed. A change to None drops a row.

    A bid is an energy price, or its cells.
    """
    fuels = {id: "bunker" if id == "t" else "renewable" for id in ids}
    announced = {number: ROUNDS.get(number, {}) for number in range(1, last + 1)}
    settings = PARAMETERS | (parameters or {})
    defaults = {
        "offers": _csv(
            {"id": id, "contract": "OC", "fuel": fuels[id], "min_mw": 5, "max_mw": 5} for id in ids
        ),
        "demand": _csv({"hour": hour, "all": 10} for hour in range(24)),
        "limits": LIMITS,
        "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,1,200",
        "parameters": _csv({"name": k, "value": v} for k, v in settings.items() if v is not None),
        "round_rules": (bundle.DATA / "peg-4-2022" / "round_rules.csv").read_text(encoding="utf-8"),
        "rounds": _csv(
            {"round": n} | row | (rounds or {}).get(n, {}) for n, row in announced.items()
        ),
        "round_bids": _csv(
            {"round": number, "offer": id} | _cells(bid)
            for (number, id), bid in sorted((BIDS | (bids or {})).items())
            if bid is not None and number <= last and id in ids
        ),
    }
    header = {"document": {"id": "cnee-146-2023"}, "numbers": {"decimal": "."}}
    return write_case(tmp_path, header, **defaults | tables)


def _cells(bid):
    return bid if isinstance(bid, dict) else {"energy_price": bid, "capacity_price": 0}


def _csv(rows):
    rows = list(rows)
    columns = list(dict.fromkeys(column for row in rows for column in row))
    lines = [columns, *([str(row.get(column, "")) for column in columns] for row in rows)]
    return "\n".join(",".join(line) for line in lines) + "\n"
