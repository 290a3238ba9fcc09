"""A contract price's arithmetic, as the site and `cotejo price` both show it."""

from cotejo.figures import Figure, Quantity
from cotejo.market.contract_prices import ContractPrice
from cotejo.report import formula, wording


def in_numbers(price: ContractPrice) -> str:
    return formula.written(price.working, _digits)


def _digits(part: Quantity) -> str:
    return (
        wording.printed(part) if isinstance(part, Figure) else wording.significant(float(part), 7)
    )
