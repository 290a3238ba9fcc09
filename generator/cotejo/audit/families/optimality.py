"""Whether the official award is the cheapest: its proven range, and the checks that follow it."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

from cotejo.audit.cheapest.answer import Cheapest, Ranged
from cotejo.audit.cheapest.proof import UNREAD, Proof
from cotejo.audit.check import Check, Implied
from cotejo.audit.illegible import waiting
from cotejo.audit.ranged import figures_ranged
from cotejo.audit.record import Record
from cotejo.audit.resolve.broken import as_printed, told
from cotejo.audit.resolve.comparison import Comparison, as_awarded, ours
from cotejo.audit.resolve.official import Official, cheapest_reading, figures_of, official_mw
from cotejo.audit.solved import Solved, around
from cotejo.award.from_case import Statement, state_tender
from cotejo.award.solution import InfeasibleError
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.errors import InputError, illegible_cells
from cotejo.figures import Computed, Interval, Origin, quantity
from cotejo.messages import Words, msg

_TOLD = 5


def run(case: Case) -> Iterator[Check | Solved | Cheapest | Ranged]:
    try:
        record, proof = Record(case), Proof.of(case)
        yield from [proof.cheapest] if proof else ()
    except InputError as error:
        check = Check("optimality.cost", msg("optimality.award"), unit="US$")
        yield waiting(check, illegible_cells(error))
        yield UNREAD
        return
    if proof:
        yield Ranged(figures_ranged(proof))
        yield from _audit_award(record, proof)
    elif case.rows(Bid) and all(name in case.tables for name in case.header.rules.demand_tables):
        found = Comparison.solving(record, state_tender(case))
        yield found.solved("optimum", msg("optimality.run"))


def _audit_award(record: Record, proof: Proof) -> Iterator[Check | Solved]:
    statement = found = None
    with suppress(InputError, InfeasibleError):
        statement = as_awarded(record.case)
        found = Comparison.solving(record, statement) if statement.origin.published else None
    whole = statement is not None and statement.origin.published and not statement.left_out
    # A `yes` holds whether or not the offers in doubt won, so they may be taken as losers.
    decided = not proof.bare.undecided or (record.winners and proof.cheapest.answer == "yes")
    whole = whole and not proof.lacking and bool(decided)
    if found:
        solved = found.solved("optimum", msg("optimality.run"))
        yield solved if whole else replace(solved, origin=Origin.ASSUMED)
    if statement and whole:
        yield from _against_the_optimum(proof, statement, found)
    else:
        yield from [_contradiction(proof)] if proof.conflict is not None else ()
        yield _from_the_range(proof)


def _against_the_optimum(
    proof: Proof, statement: Statement, found: Comparison | None
) -> Iterator[Check]:
    """With every input published, the optimum itself can be held beside the award."""
    official, answer = official_mw(proof.reader.record), proof.cheapest.answer
    reading = found and cheapest_reading(statement.tender, official, found.solution)
    cost, broken = (reading.objective, []) if reading else as_printed(statement.tender, official)
    if proof.conflict is not None:
        check = _contradiction(proof)
        count = ours(statement, "optimality.count", Interval.of(len(broken)), *check.figures)
        detail = msg("optimality.broken", broken=list(map(told, broken[:_TOLD])), cost=cost)
        yield replace(check, computed=count, detail=detail) if broken else check
    elif reading and all(each.complete for each in official.values()):
        none = ours(statement, "optimality.count", Interval.of(0), *figures_of(official))
        yield Check("optimality.feasible", msg("optimality.feasible"), quantity(0), none)
    if found is None:
        yield _from_the_range(proof)
        return
    check = found.cost_check(
        "optimality.cost", msg("optimality.award"), cost, *figures_of(official)
    )
    accuses = answer == "no" or proof.conflict is not None
    if answer == "yes" if check.agrees else accuses:
        yield replace(check, detail=_beside(proof, found, official, cost))
    else:
        yield _from_the_range(proof)
    amounts = [*_means(found, official), *(_energies(found) if reading and check.agrees else ())]
    for amount in amounts:
        # Where no floor is proven, another reading of the rounded figures may be the optimum.
        sound = amount.agrees or accuses
        yield amount if sound else amount.left_open(msg("optimality.rounded"), Need.ORIGINAL)


def _contradiction(proof: Proof) -> Check:
    figures = proof.cheapest.conflict or ()
    detail = msg("optimality.conflict", parts=[part.words for part in proof.conflict or ()])
    count = Computed(msg("optimality.count"), Interval.of(1), figures)
    return Check(
        "optimality.feasible", msg("optimality.feasible"), quantity(0), count, detail=detail
    )


def _from_the_range(proof: Proof) -> Check:
    """The overcost that an award of least cost has, against the overcost that is proven."""
    found = proof.cheapest
    overcost = Implied("overcost", msg("optimality.overcost"), found.low, found.high, "US$")
    detail = msg(f"optimality.range.{found.answer}", low=found.low, high=found.high)
    check = Check("optimality.cost", msg("optimality.award"), unit="US$", detail=detail)
    check = replace(check, missing=found.open or proof.lacking or (Need.AWARD, Need.DISPATCH))
    if found.answer in ("bounded", "unknown"):
        return check
    printed = tuple(dict.fromkeys(f for claim in proof.bare.claims for f in claim.figures))
    # A `yes` over unpublished inputs could have failed, but reproduces nothing.
    origin = Origin.INFERRED if found.answer == "yes" and proof.has_gaps else Origin.PRINTED
    least = Computed(msg("optimality.least_overcost"), Interval.of(found.low), printed, origin)
    missing = () if found.answer == "no" else check.missing
    return replace(
        check, official=quantity(0), computed=least, implied=(overcost,), missing=missing
    )


def _beside(proof: Proof, found: Comparison, official: Official, cost: float) -> Words:
    optimum, range_ = found.solution, proof.cheapest
    result = msg("optimality.tied" if optimum.ties else "optimality.unique")
    if range_.answer != "yes":
        others, extra = sorted(optimum.winners ^ set(official)), cost - optimum.objective
        how = msg("optimality.other_winners", offers=others) if others else None
        kind = "award" if all(each.complete for each in official.values()) else "winners"
        result = msg(
            f"optimality.{kind}.dearer" if extra > 0 else "optimality.cheaper",
            cost=cost,
            difference=abs(extra),
            how=how or msg("optimality.same_winners"),
        )
    return msg("optimality.taking", result=result, count=len(found.tender.offers))


def _means(found: Comparison, official: Official) -> Iterator[Check]:
    offers, means = found.record.case.by_key(Offer), list(found.mean_mw())
    # Each mean may lie in its own range and yet belong to no one optimum.
    shown_together = all(
        official[mean.subject].complete
        or mean.official.range.overlaps(around(found.solution.of(mean.subject).mean_mw))
        for mean in means
        if mean.official
    )
    for mean in means:
        title = msg("optimality.mean_mw", offer=offers[mean.subject].label)
        check = found.mean_check("optimality", title, mean)
        open_tie = mean.agrees is None and not shown_together and check.agrees
        yield check.left_open(msg("optimality.open_tie"), Need.AWARD) if open_tie else check


def _energies(found: Comparison) -> Iterator[Check]:
    """A report may count the energy that is resold, or leave it out."""
    for offer, got in found.dispatched():
        if energy := found.record.energy_mwh(offer):
            bought = float(found.tender.days @ got.energy.sum(axis=1))
            nearer = min(got.energy_mwh, bought, key=lambda mwh: abs(mwh - float(energy)))
            solved = ours(found.statement, "optimality.solved_energy", around(nearer))
            title = msg("optimality.energy", offer=offer.label)
            yield Check(f"optimality.energy.{offer.id}", title, energy, solved, unit="MWh")
