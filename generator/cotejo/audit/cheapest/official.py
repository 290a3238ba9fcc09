"""Every official award that the record admits, with the inputs under which it is feasible."""

from dataclasses import dataclass, field

from cotejo.audit.cheapest.bands import Banded
from cotejo.audit.cheapest.claims import bind
from cotejo.audit.cheapest.completion import Completion
from cotejo.audit.cheapest.program import ONE, Linear, Program, added, total
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.variables import declare_energy, declare_mw, on_offer
from cotejo.award import rules
from cotejo.award.rules import Award

_MOST_CELLS = 120_000
"""Sources times bands of hours. A larger award is bounded by each day's mean hour."""


@dataclass(frozen=True, eq=False)
class Official:
    program: Program
    award: Award
    banded: Banded
    on: dict[str, dict[int, Linear]]
    """By offer and month, whether it was on offer."""
    on_hand: dict[str, dict[tuple[int, int], Linear]] = field(default_factory=dict)
    """By hour, what an unknown profile gives at the official MW, where that matters."""


def banded_for(statement: Statement) -> Banded:
    """The bands of the official award alone. Unknown profiles take a variable each."""
    suppliers = statement.suppliers
    banded = Banded.of(statement.terms, suppliers)
    weight = sum(1 if source.unit.printed else 8 for source in suppliers)
    return banded.averaged() if banded.count * weight > _MOST_CELLS else banded


def official(statement: Statement, banded: Banded, *, completed: bool) -> Official:
    """If `completed`, what no figure speaks of is bought at least cost; or else in any way."""
    program, terms = Program(), banded.terms
    bands, ids = banded.bands, {source.id for source in statement.suppliers}
    demand = {
        (m, h): program.variable(terms.demand.low[m, h], terms.demand.high[m, h])
        for m, day in enumerate(bands)
        for h in day
    }
    found = Official(program, Award(terms, bands, total, demand), banded, {})
    award, sources = found.award, [source for source in terms.sources if source.id in ids]
    for source in sources:
        on = found.on[source.id] = on_offer(program, source)
        awarded = program.binary() if source.id in statement.undecided else ONE
        declare_mw(program, award, source, awarded, on)
        if source.id in statement.winners:
            program.require(added(on.values()), "at_least", 1)
    for quota in terms.quotas:
        program.keep(rules.mw_limit(award, quota, quota.id))
    for claim in statement.claims:
        if not claim.on_energy:
            bind(program, award, claim)
    if completed:
        found.on_hand.update(Completion(program, award, statement, banded, sources).complete())
    else:
        program.tighten()
        for source in sources:
            declare_energy(program, award, source)
    program.keep(rules.energy_balance(award))
    for claim in statement.claims:
        if claim.on_energy:
            bind(program, award, claim)
    for id in statement.idle & award.energy.keys():
        program.require(added(award.energy[id].values()), "at_most", 0)
    return found
