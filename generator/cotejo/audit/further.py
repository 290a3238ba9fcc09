"""Results that take many solves and judge no official figure, so `audit` leaves them out."""

from dataclasses import replace

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.cheapest.narrows import narrowings
from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.audit.verified import verified
from cotejo.audit.whatifs import Questioned
from cotejo.award.whatifs.offers import what_ifs


def with_further_results(audit: Audit) -> Audit:
    """The audit with all that the report shows, since the report runs no solver."""
    narrows = narrowings(audit.case) if audit.results(Cheapest) else ()
    return replace(audit, exhibits=(*audit.exhibits, *narrows, *questioned(audit)))


def questioned(audit: Audit) -> tuple[Questioned, ...]:
    """The what-ifs of each proven optimum. They name companies, so no input may be our guess."""
    return tuple(
        Questioned(run, what_ifs(run.tender, run.solution, verified))
        for run in audit.results(Solved)
        if run.what_ifs and run.solution.status == "optimal"
        if run.origin.published or audit.case.header.synthetic
    )
