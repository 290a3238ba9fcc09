"""A case with one technical offer of 10 MW, under PEG-4's rules of admission."""

from cotejo import bundle
from cotejo.cases.periods import MONTH_NAMES, days_in
from support.cases import write_case

RULES = bundle.DATA / "peg-4-2022"
_PRINTED_ELSEWHERE = {"ref:figures/guarantee_months": "6", "ref:figures/contract_years": "15"}


def day(*, peak, intermediate, valley):
    return [valley] * 6 + [intermediate] * 12 + [peak] * 4 + [valley] * 2


HYDRO = {"contract": "DCC", "resources": "hydro", "day": day(peak=10, intermediate=5, valley=1)}
SOLAR = {"contract": "EG", "resources": "solar", "day": day(peak=0, intermediate=4, valley=0)}
THERMAL = {"contract": "OC", "fuel": "coal", "distance_km": "40"}
TWO_FUELS = {
    "contract": "OC",
    "fuel": "bunker",
    "resources": "biomass",
    "renewable_months": "nov dec jan feb mar apr",
}
COMBINED = {
    "contract": "DCC",
    "fuel": "bunker",
    "resources": "solar",
    "fuel_hours": "18 19 20 21",
    "day": day(peak=10, intermediate=5, valley=0),
}
_GUARANTEE = {
    "amount": "300000",
    "exchange_rate": "",
    "form": "letter_of_credit",
    "submitted": "2023-07-26",
    "expires": "2024-01-25",
}


def write_offer(tmp_path, kind, *, months=None, constants=None, **changes):
    """`changes` are cells of `offers` or `guarantees`, or the typical `day`.

    `months` replaces monthly energies, and `constants` replaces text in the rules.
    """
    cells = {"id": "a", "fuel": "renewable", "min_mw": "2.50", "max_mw": "10.00"} | kind | changes
    hours = cells.pop("day", None)
    guarantee = {"offer": "a"} | {name: cells.pop(name, old) for name, old in _GUARANTEE.items()}
    rules = (RULES / "admission_rules.csv").read_text(encoding="utf-8")
    for old, new in (_PRINTED_ELSEWHERE | (constants or {})).items():
        rules = rules.replace(old, new)
    tables = {
        "offers": _one_row(cells),
        "guarantees": _one_row(guarantee),
        "admission_rules": rules,
        "hourly_bands": (RULES / "hourly_bands.csv").read_text(encoding="utf-8"),
    }
    if hours:
        rows = (f"a,{hour},{mw}" for hour, mw in enumerate(hours))
        tables["profiles"] = "\n".join(["offer,hour,all", *rows])
    if daily := sum(hours or kind.get("day", ())):
        energy = {month: f"{daily * days_in(month):.2f}" for month in MONTH_NAMES}
        tables["monthly_energy"] = _one_row({"offer": "a"} | energy | (months or {}))
    header = {"end": "2028-04", "document": {"id": "cnee-146-2023"}, "numbers": {"decimal": "."}}
    return write_case(tmp_path, header, **tables)


def _one_row(cells):
    return f"{','.join(cells)}\n{','.join(cells.values())}\n"
