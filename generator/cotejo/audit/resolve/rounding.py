"""The solver takes a rounded input at its printed digits, so a small miss may be that rounding."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.award.from_case import Statement
from cotejo.award.tender import HOURS
from cotejo.cases.missing import Need
from cotejo.figures import Figure
from cotejo.messages import msg


def within_rounding(statement: Statement, cost: Check, amounts: Sequence[Check]) -> Iterator[Check]:
    """The checks, but left open where they miss by less than rounded inputs could explain.

    The coarsest input sets the share in doubt. It may move the award one way and the optimum the
    other. This never turns a miss into an agreement.
    """
    rounded = (figure for figure in statement.inputs if not figure.exact and float(figure))
    coarsest = max(rounded, key=_share_in_doubt, default=None)
    if coarsest is None:
        yield from (cost, *amounts)
        return
    share = _share_in_doubt(coarsest)
    why = msg("optimality.rounded_inputs", ref=coarsest.ref, digits=coarsest.digits)
    tender = statement.tender
    peak = float(tender.demand.max())
    wholes = {"US$": float(cost.computed or 0), "MW": peak, "MWh": peak * HOURS * tender.days.sum()}

    def in_doubt(check: Check) -> bool:
        return 0 < abs(float(check.shortfall or 0)) <= share * float(wholes[check.unit])

    for check in (cost, *amounts):
        # If another award may be the optimum, so may any of its amounts.
        if not check.agrees and (in_doubt(check) or in_doubt(cost)):
            yield check.left_open(why, Need.EVALUATION_INPUTS)
        else:
            yield check


def _share_in_doubt(figure: Figure) -> float:
    return float(figure.range.width) / abs(float(figure))
