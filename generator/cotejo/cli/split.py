"""`cotejo split`."""

import json
from typing import Any

from cotejo.audit.split.awarded import awarded
from cotejo.audit.split.official import Split
from cotejo.award.split.from_case import Requests
from cotejo.award.split.month import Division
from cotejo.cli.arguments import CaseArgument, DataOption, JsonOption, open_case
from cotejo.messages import msg, say

JSON_FORMAT = 1
_ITEMS = {
    "capacity": ("MW", 2),
    "capacity_only": ("SP MW", 2),
    "energy": ("MWh", 0),
    "monomic": ("US$/MWh", 2),
}
_DECIMALS = 4


def command(case: CaseArgument, data: DataOption = None, as_json: JsonOption = False) -> None:
    """Split the awarded contracts among the distributors, as evenly priced as can be."""
    requests = Requests(open_case(case, data))
    names = {each.id: each.name or each.id for each in requests.distributors}
    award = awarded(requests)
    split = Split(requests, award)
    record = {
        "format": JSON_FORMAT,
        "case": split.case.id,
        "synthetic": split.case.header.synthetic,
        "origin": award.origin.value,
        "assumptions": [say(each, "en") for each in (*award.doubts, *award.assumptions)],
        "months": [_month(split, division) for division in award.divisions],
    }
    if as_json:
        print(json.dumps(record, indent=1))
    else:
        _print(record, names)


def _month(split: Split, division: Division) -> dict[str, Any]:
    month, distributors = division.month, split.requests.distributors
    ours = division.by_distributor
    return {
        "month": month.name,
        "gap": _rounded(division.gap),
        "beyond_mwh": division.beyond_mwh,
        "distributors": [
            {
                "id": each.id,
                **{item: _rounded(ours[item][own]) for item in _ITEMS},
                "official": {
                    item: figure.digits
                    for item in _ITEMS
                    if (figure := split.official(each, item, month.name))
                },
                "contracts": [
                    {"offer": contract.id, "mw": _rounded(mw[own]), "mwh": _rounded(mwh[own])}
                    for contract, mw, mwh in zip(
                        month.contracts, division.mw, division.mwh, strict=True
                    )
                ],
            }
            for own, each in enumerate(distributors)
        ],
    }


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(float(value), _DECIMALS)


def _print(record: dict[str, Any], names: dict[str, str]) -> None:
    months = record["months"]
    if record["synthetic"]:
        print("This case is synthetic: its bids are invented.")
    rows = [["Month", "Distributor", *(heading for heading, _ in _ITEMS.values())]]
    for month in months:
        for each in month["distributors"]:
            rows.append([month["month"], names[each["id"]], *(_cell(each, i) for i in _ITEMS)])
    _table(rows, words=2)
    if any(each["official"] for month in months for each in month["distributors"]):
        print("The official figures are in brackets.")
    print("\nMean MW of each contract, over the months in which it supplies:")
    _table([["Offer", *names.values()], *_mean_mw(months)], words=1)
    print("This is one of the splits that are most equal; --json gives it by month.")
    if beyond := sum(month["beyond_mwh"] for month in months):
        print(say(msg("split.part.beyond", mwh=beyond), "en"))
    if record["assumptions"]:
        print("\nIt rests on the following:")
        print("\n".join(f"- {each}" for each in record["assumptions"]))


def _cell(distributor: dict[str, Any], item: str) -> str:
    value, official = distributor[item], distributor["official"].get(item)
    ours = "-" if value is None else f"{value:.{_ITEMS[item][1]}f}"
    return f"{ours} ({official})" if official else ours


def _mean_mw(months: list[dict[str, Any]]) -> list[list[str]]:
    held: dict[str, dict[str, list[float]]] = {}
    for distributor in (each for month in months for each in month["distributors"]):
        for part in distributor["contracts"]:
            held.setdefault(part["offer"], {}).setdefault(distributor["id"], []).append(part["mw"])
    return [
        [offer, *(f"{sum(mw) / len(mw):.2f}" for mw in held[offer].values())]
        for offer in sorted(held)
    ]


def _table(rows: list[list[str]], words: int) -> None:
    """The first `words` columns are set to the left, and the numbers to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = enumerate(zip(row, widths, strict=True))
        print("  ".join(c.ljust(w) if at < words else c.rjust(w) for at, (c, w) in cells))
