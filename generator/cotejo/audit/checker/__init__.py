"""The second opinion on an award: the official constraints and objective, in plain arithmetic.

It is written from the official texts and shares no code with the model that finds the award.
"""

from cotejo.audit.checker.costs import misreported, total_cost
from cotejo.audit.checker.rules import broken_rules
from cotejo.audit.checker.violation import Rule, Violation
from cotejo.award.solution import Solution
from cotejo.award.tender import Tender

__all__ = ["Rule", "Violation", "broken_rules", "total_cost", "violations"]


def violations(tender: Tender, solution: Solution) -> list[Violation]:
    """Each rule that the award breaks and each total that it misstates. Empty if it is sound."""
    return [*broken_rules(tender, solution), *misreported(tender, solution)]
