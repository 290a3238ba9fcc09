"""Every constraint that binds an official award, tested on it."""

from collections.abc import Callable, Iterator
from functools import partial

from cotejo.audit import lacking
from cotejo.audit.check import Check
from cotejo.audit.constraints import capacity, energy, limits
from cotejo.audit.constraints.applying import statements
from cotejo.audit.constraints.statement import Findings, Gap, Statement, or_gap
from cotejo.audit.record import Record
from cotejo.cases.case import Case
from cotejo.cases.tables.constraints import ConstraintRule
from cotejo.cases.tables.outcome import Award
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


def run(case: Case) -> Iterator[Check]:
    """The checks that the figures allow, and for each rule one more for all that they do not."""
    for statement in statements(Record(case)):
        findings = list(_findings(statement))
        checks = [finding for finding in findings if isinstance(finding, Check)]
        refs = [ref for finding in findings if isinstance(finding, Gap) for ref in finding.refs]
        yield from checks
        if len(checks) < len(findings) or (not checks and statement.only is None):
            yield Check(
                statement.id("untested"),
                statement.title,
                missing=lacking.holding(case, refs, statement.row.missing) or statement.missing,
                detail=msg("constraints.partly_tested" if checks else "constraints.not_tested"),
                cites=statement.cites,
                gaps=tuple(refs),
            )


def _findings(statement: Statement) -> Findings:
    if statement.record.names_winners:
        yield from or_gap(partial(_RULES[statement.row.rule], statement))
    else:
        yield Gap([Award.table])
