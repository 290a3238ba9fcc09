"""The proven range of a planted tender at each stage of disclosure, held against the truth."""

from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import permutations

from cotejo.audit.cheapest.proof import prove
from cotejo.cases.load import load_case
from support.disclosure import BLURS, STAGES, Record, write_record

NOISE_USD = 0.05
"""What the brute force's own solver may be off by."""
GAP = 1e-4
"""The share of the award's cost by which a solver may stop short of the best bound."""


def every_record(planted):
    """Both ladders, and some of their stages blurred.

    A dear dispatch is part of the award only in a record that prints its MWh.
    """
    energies = [True] if planted.plant == "dispatch" else [False, True]
    blurred = energies[planted.seed // 2 % len(energies)]
    return [Record(stage, energy) for energy in energies for stage in STAGES] + [
        Record(stage, blurred, blur)
        for blur in BLURS
        for stage in ("monthly totals", "full record")
    ]


def ranges(planted, records, folder):
    """What Cotejo proves from each of the records, which are written under `folder`."""
    return {
        record: prove(load_case(write_record(folder / str(place), planted, record)))
        for place, record in enumerate(records)
    }


def faults(planted, proven):
    """A sentence for each way in which the ranges `proven` wrong the truth or one another."""
    if silent := [record for record, found in proven.items() if found is None]:
        return [f"{record}: no answer" for record in silent]
    return [
        f"{record}: {fault}; {found.answer} in [{found.low}, {found.high}], "
        f"truly {planted.overcost:.2f}"
        for record, found in proven.items()
        for fault in (*_untrue(planted, found), *_left_open(planted, record, found))
    ] + [
        f"{more}: {fault} than with {less}"
        for less, more in permutations(proven, 2)
        if more.tells_all_of(less)
        for fault in _wider(proven[less], proven[more], GAP * planted.official.cost)
    ]


def _untrue(planted, found):
    if found.conflict is not None:
        yield "a true record is said to contradict itself"
    if found.low > planted.overcost + NOISE_USD:
        yield "the floor is above the truth"
    if found.high is not None and found.high < planted.overcost - NOISE_USD:
        yield "the ceiling is below the truth"
    if found.answer == ("no" if planted.plant == "optimum" else "yes"):
        yield "the answer is wrong"
    cost = planted.official.cost
    if found.cost and not found.cost[0] - NOISE_USD <= cost <= found.cost[1] + NOISE_USD:
        yield f"the award costs {cost:.2f}, outside {found.cost}"


def _left_open(planted, record, found):
    if record.blur == "illegible cell" or not record.reaches("all bids"):
        return
    if found.high is None:
        yield "there is no ceiling, though every bid is printed"
    elif record.reaches("full record") and not record.blur:
        if found.answer not in ("yes", "no"):
            yield "a full record gets no plain answer"
        if found.high - found.low > planted.digits_worth:
            yield f"the range is wider than the printed digits' {planted.digits_worth:.0f}"


def _wider(before, after, gap):
    """Each bound may be short by the solver's gap, and then rounded outward to three digits."""
    if after.low < _rounded(before.low - gap, ROUND_FLOOR):
        yield f"the floor is lower, {after.low} against {before.low},"
    if before.high is not None and (
        after.high is None or after.high > _rounded(before.high + gap, ROUND_CEILING)
    ):
        yield f"the ceiling is higher, {after.high} against {before.high},"


def _rounded(usd, way):
    return float(Context(prec=3, rounding=way).create_decimal(usd))
