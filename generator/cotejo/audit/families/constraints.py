"""Every constraint that a report states, tested on its official award."""

from collections.abc import Callable, Iterator

from cotejo.audit.check import Check
from cotejo.audit.constraints import capacity, energy, limits
from cotejo.audit.constraints.statement import Findings, Statement
from cotejo.audit.record import Record
from cotejo.cases.case import Case
from cotejo.cases.tables.constraints import ConstraintRule, StatedConstraint
from cotejo.cases.tables.tender import Limit
from cotejo.messages import msg

_RULES: dict[ConstraintRule, Callable[[Statement], Findings]] = {
    "limit": limits.limit,
    "max_mw": capacity.max_mw,
    "min_mw": capacity.min_mw,
    "steady_mw": capacity.steady_mw,
    "no_capacity": capacity.no_capacity,
    "energy_balance": energy.energy_balance,
    "must_take": energy.must_take,
    "energy_within_profile": energy.energy_within_profile,
    "energy_within_mw": energy.energy_within_mw,
    "annual_load_factor": energy.annual_load_factor,
    "monthly_load_factor": energy.monthly_load_factor,
    "fuel_by_month": energy.fuel_by_month,
}
_IN_EVERY_TENDER: tuple[ConstraintRule, ...] = (
    "max_mw",
    "min_mw",
    "steady_mw",
    "energy_balance",
    "must_take",
    "energy_within_profile",
    "energy_within_mw",
)


def run(case: Case) -> Iterator[Check]:
    """A case that lists no constraints gets those of every tender, where its figures test them."""
    record = Record(case)
    stated = case.rows(StatedConstraint)
    for row in stated or _usual_constraints(case):
        statement = Statement(row, record)
        findings = list(_RULES[row.rule](statement)) if record.winners else []
        checks = [finding for finding in findings if finding is not None]
        yield from checks
        if stated and (not checks or len(checks) < len(findings)):
            yield Check(
                statement.id("untested"),
                statement.title,
                missing=statement.missing,
                detail=msg("constraints.partly_tested" if checks else "constraints.not_tested"),
                cites=statement.cites,
            )


def _usual_constraints(case: Case) -> list[StatedConstraint]:
    return [
        *(StatedConstraint(id=f"limit.{r.id}", rule="limit", limit=r.id) for r in case.rows(Limit)),
        *(StatedConstraint(id=rule, rule=rule) for rule in _IN_EVERY_TENDER),
    ]
