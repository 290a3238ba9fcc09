"""A contract price's arithmetic, as the site and `cotejo price` both show it."""

from cotejo.figures import Figure, Quantity, quantity
from cotejo.market.contract_prices import FORMULAS, ContractPrice
from cotejo.report import formula, wording


def in_symbols(price: ContractPrice) -> str:
    traced = quantity(FORMULAS[price.formula])
    symbols: dict[Quantity, str] = {figure: figure.ref for figure in traced.figures}
    return formula.written(traced, symbols.__getitem__)


def in_numbers(price: ContractPrice) -> str:
    return formula.written(price.working, _digits)


def _digits(part: Quantity) -> str:
    return (
        wording.printed(part) if isinstance(part, Figure) else wording.significant(float(part), 7)
    )
