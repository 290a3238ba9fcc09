"""Whether a report's printed formulas hold together: in their units, and in what they include."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import TypeAlias

from cotejo.audit.check import Check
from cotejo.cases.case import Case
from cotejo.cases.tables.evaluation import PrintedFormula
from cotejo.figures import Citation, quantity
from cotejo.messages import msg

Powers: TypeAlias = dict[str, int]


def run(case: Case) -> Iterator[Check]:
    for formula in case.rows(PrintedFormula):
        cites = case.cites(formula.line)
        yield _units(formula, cites)
        if formula.needs:
            yield _terms(formula, cites)


def _units(formula: PrintedFormula, cites: tuple[Citation, ...]) -> Check:
    """Terms can be added or equated only if all have one unit."""
    units = [(term, _unit(formula, term)) for term in formula.terms]
    _, expected = units[0]
    odd = [
        msg("formulas.term_in", term=term.replace("*", " × "), unit=_written(unit))
        for term, unit in units
        if unit != expected
    ]
    key = "formulas.units.differ" if odd else "formulas.units.agree"
    return Check(
        f"formulas.units.{formula.id}",
        msg("formulas.units", formula=formula.title or formula.id),
        quantity(len(units)),
        quantity(len(units) - len(odd)),
        unit="terms",
        detail=msg(key, unit=_written(expected), terms=odd),
        cites=cites,
    )


def _terms(formula: PrintedFormula, cites: tuple[Citation, ...]) -> Check:
    absent = [symbol for symbol in formula.needs if symbol not in formula.symbols]
    key = "formulas.terms.absent" if absent else "formulas.terms.present"
    return Check(
        f"formulas.terms.{formula.id}",
        msg("formulas.terms", formula=formula.title or formula.id),
        quantity(len(formula.needs) - len(absent)),
        quantity(len(formula.needs)),
        unit="terms",
        detail=msg(key, symbols=absent or formula.needs),
        cites=cites,
    )


def _unit(formula: PrintedFormula, term: str) -> Powers:
    powers: Counter[str] = Counter()
    for symbol, power in _factors(term):
        for base, inner in _factors(formula.unit_of[symbol]):
            powers[base] += power * inner
    return {base: power for base, power in powers.items() if power and base != "1"}


def _factors(product: str) -> list[tuple[str, int]]:
    """The factors of a product, each with its power.

    >>> _factors("US$/kW/month")
    [('US$', 1), ('kW', -1), ('month', -1)]
    """
    found = re.findall(r"([*/]?)([^*/]+)", product)
    return [(name, -1 if sign == "/" else 1) for sign, name in found]


def _written(powers: Powers) -> str:
    """A unit as people write it.

    >>> _written({"US$": 2, "t": -1, "MWh": -1})
    'US$·US$/t/MWh'
    """
    above = "·".join(base for base, power in powers.items() for _ in range(power))
    below = "".join(f"/{base}" for base, power in powers.items() for _ in range(-power))
    return (above or "1") + below
