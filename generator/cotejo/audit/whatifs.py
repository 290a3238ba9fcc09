"""The what-ifs of a case. They judge no official figure, so only a build computes them."""

from dataclasses import dataclass

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.audit.verified import verified
from cotejo.award.whatifs.offers import WhatIfs, what_ifs


@dataclass(frozen=True, eq=False)
class Questioned:
    """A run of the model and its what-ifs, which are as weak as the run's `origin`."""

    run: Solved
    answers: WhatIfs


def questioned(audit: Audit) -> tuple[Questioned, ...]:
    """The what-ifs of each proven optimum whose bids are complete enough for them."""
    return tuple(
        Questioned(run, what_ifs(run.tender, run.solution, verified))
        for run in audit.results(Solved)
        if run.what_ifs and run.solution.status == "optimal"
    )
