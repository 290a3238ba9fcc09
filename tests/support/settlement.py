"""Settlement cases with hourly tables: a small one to work by hand, and a drawn one of any size."""

import csv
import datetime

import yaml

from cotejo.cases.periods import days_in, months_between
from cotejo.market.settlement.synthetic import synthetic_month
from support.cases import bundled, copy_case, write_case

CASE = "saldo-potencia-2018"
CONTRACTS = """
    id,contract,seller,plant,distributor,kw,energy_price,capacity_price
    big,DCC,North,dam,D,30000,0.04000,6.72
    small,OC,South,mill,D,10000,,13.44
"""
EVERY_HOUR = {
    "hourly_generation": {"dam": 10, "mill": 10},
    "hourly_term_market": {"big": 30, "small": 10},
    "hourly_demand": {"D": 66},
    "hourly_other_contracts": {"D": 50},
    "hourly_spot_prices": {"price": 50},
    "hourly_nodal_factors": {"dam": 1, "mill": 0.9},
}


def hours_of(month):
    first = datetime.date.fromisoformat(f"{month}-01")
    return [(first + datetime.timedelta(n // 24), n % 24) for n in range(24 * days_in(month))]


def hourly(values, months=("2018-02",)):
    """A table with the same values in every hour."""
    cells = ",".join(map(str, values.values()))
    rows = [f"{day},{hour},{cells}\n" for month in months for day, hour in hours_of(month)]
    return f"day,hour,{','.join(values)}\n{''.join(rows)}"


def small_case(tmp_path, header=None, **tables):
    """February 2018, 672 hours alike. A table given as `None` is left out."""
    settings = {"kind": "settlement", "start": "2018-02", "end": "2018-02"} | (header or {})
    months = months_between(settings["start"], settings["end"])
    usual = {name: hourly(values, months) for name, values in EVERY_HOUR.items()}
    usual |= {"listed_contracts": CONTRACTS, "option_prices": "contract,all\nsmall,0.06000\n"}
    return write_case(tmp_path, settings, **{n: t for n, t in (usual | tables).items() if t})


def drawn_case(tmp_path, end, seed=1, without=()):
    """The bundled contracts, with drawn hourly tables from January 2018 to `end`."""
    folder = copy_case(CASE, tmp_path)
    (folder / "baseline.json").unlink()
    header = yaml.safe_load((folder / "case.yaml").read_text("utf-8")) | {"end": end}
    (folder / "case.yaml").write_text(yaml.safe_dump(header), "utf-8")
    tables = {}
    for month in months_between(header["start"], end):
        market = synthetic_month(bundled(CASE), month, seed)
        for name, series in _series(market).items():
            rows = tables.setdefault(name, [["day", "hour", *series]])
            values = zip(*(column.tolist() for column in series.values()), strict=True)
            rows += [[*when, *row] for when, row in zip(hours_of(month), values, strict=True)]
    options = [row.key for row in bundled(CASE).typed["listed_contracts"] if row.contract == "OC"]
    prices = [[c.id, f"{c.pecla / 1000:.4f}"] for c in market.contracts if c.id in options]
    tables["option_prices"] = [["contract", "all"], *prices]
    for name in tables.keys() - set(without):
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(tables[name])
    return folder


def _series(market):
    return {
        "hourly_generation": market.generation,
        "hourly_term_market": market.term_market,
        "hourly_demand": market.demand,
        "hourly_other_contracts": market.other_contracts,
        "hourly_spot_prices": {"price": market.spot_price},
        "hourly_nodal_factors": market.nodal_factors,
        "hourly_spot_purchases": market.spot_purchases,
    }
