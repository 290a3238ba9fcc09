"""Where Cotejo's formulas and constraints are, and the faults in them that change nothing."""

import importlib
from pathlib import Path

import cotejo
from mutation.faults import faults_in

PACKAGE = Path(cotejo.__file__).parent
TESTS = Path(__file__).resolve().parents[1]
GATE = TESTS / "mutation" / "gate.py"

NEAREST_TESTS = {
    "market/prices.py": "market/prices market/pricing",
    "market/pricing.py": "market/pricing",
    "market/monomics.py": "market/monomics",
    "market/contract_*.py": "market/contract_prices",
    "market/reference.py": "market/monomics",
    "market/demand.py": "award/from_case",
    "market/admission/*.py": "market/admission",
    "market/settlement/month.py": "market/settlement",
    "market/settlement/rules.py": "market/settlement",
    "market/settlement/totals.py": "market/settlement",
    "market/settlement/from_case.py": "cli/settle",
    "award/from_case.py": "award/from_case",
    "award/stated_offers.py": "award/from_case",
    "award/hourly.py": "award/solve award/model_files award/properties",
    "award/rules.py": "award/solve award/model_files award/properties audit/cheapest/sound",
    "award/fast/decisions.py": "award/solve award/properties",
    "award/allocate.py": "award/solve award/properties",
    "award/solution.py": "award/solve",
    "award/rounds/conduct.py": "award/rounds",
    "award/rounds/replay.py": "award/rounds",
    "award/rounds/selection.py": "award/rounds",
    "award/rounds/terms.py": "award/rounds",
    "award/split/*.py": "award/split audit/split",
    "audit/checker/*.py": "audit/checker",
    "audit/constraints/*.py": "audit/constraints",
    "audit/record.py": "audit/constraints",
    "audit/relations/kinds.py": "audit/relations",
    "audit/check.py": "audit/check",
    "audit/provenance.py": "audit/check",
    "audit/unpublished/shared.py": "audit/prices",
    "audit/families/prices.py": "audit/prices",
    "audit/indicators/*.py": "audit/indicators",
    "audit/families/indicators.py": "audit/indicators",
    "audit/indexation/*.py": "audit/indexation",
    "audit/families/theoretical.py": "audit/theoretical",
    "audit/families/optimality.py": "audit/optimality",
    "audit/families/scenario.py": "audit/scenario",
    "audit/solved.py": "audit/optimality",
    "audit/resolve/broken.py": "audit/optimality",
    "audit/resolve/comparison.py": "audit/resolve audit/optimality audit/scenario",
    "audit/resolve/dominance.py": "audit/resolve",
    "audit/resolve/inferred.py": "audit/resolve",
    "audit/resolve/merit.py": "audit/scenario",
    "audit/resolve/official.py": "audit/optimality audit/resolve",
    "audit/families/invoices.py": "market/contract_prices",
    "audit/split/*.py": "audit/split",
    "audit/settlement/*.py": "audit/settlement",
    "figures/interval.py": "figures/quantity",
}
"""The modules that get faults, each with the test files to try before the others."""

EQUIVALENT = {
    "energy.py: quantity(worst.daily_mwh()) + rounding → quantity(worst.daily_mwh()) - rounding": (
        "The rounding is the same either side of zero."
    ),
    "replay.py: last.bids.keys() - last.selected → last.bids.keys()": (
        "A selected offer stands anyway; leaving it out spares a search for ties."
    ),
    "replay.py: last.bids.keys() - last.selected - self._logged[row.round].keys()"
    " → last.bids.keys() - last.selected": (
        "An offer that bids or withdraws now is settled by that; it spares the same search."
    ),
}
"""Faults that change no result, by module and change, each with the reason."""


def all_faults():
    """Each fault, with the test files to try on it. Its module is left imported."""
    others = [f for name in ("market", "award", "audit") for f in (TESTS / name).glob("test_*.py")]
    found = {}
    for pattern, names in NEAREST_TESTS.items():
        nearest = [TESTS / f"{name.replace('/', '/test_')}.py" for name in names.split()]
        paths = sorted(PACKAGE.glob(pattern))
        if not paths:
            raise FileNotFoundError(f"No module matches {pattern}.")
        for path in paths:
            parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
            importlib.import_module(".".join(parts).removesuffix(".__init__"))
            doctests = [path] if ">>>" in path.read_text(encoding="utf-8") else []
            files = list(dict.fromkeys([*doctests, *nearest, GATE, *sorted(others)]))
            found |= dict.fromkeys(faults_in(path), files)
    return found
