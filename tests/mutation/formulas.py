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
    "audit/indicators/*.py": "audit/indicators audit/indicator_bounds",
    "audit/families/indicators.py": "audit/indicators audit/indicator_bounds",
    "audit/indexation/*.py": "audit/indexation",
    "audit/families/theoretical.py": "audit/theoretical",
    "audit/families/optimality.py": "audit/optimality audit/partial_records",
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
    "audit/verified.py": "audit/verified",
    "cases/contracts.py": "cases/contracts award/solve",
    "figures/interval.py": "figures/quantity",
}
"""The modules that get faults, each with the test files to try before the others."""

_RANGE = "audit/cheapest/bounds audit/cheapest/reading audit/cheapest/range"
ENGINE = {
    "audit/cheapest/*.py": f"audit/cheapest/program {_RANGE}",
    "award/terms.py": f"award/solve {_RANGE}",
    "award/rules.py": f"award/solve award/model_files {_RANGE}",
}
"""The same for the engine of the range, whose faults are counted apart."""

PARTLY_CAUGHT = {
    "audit/cheapest": "answer ceiling conditions conflict floor narrows official premises prices "
    "program proof purchases settled statement variables witness",
    "audit/families": "optimality",
    "audit/resolve": "broken comparison dominance inferred merit official",
    "audit/unpublished": "shared",
    "award": "hourly",
}
"""By folder, the modules not shown to have every fault caught. A survivor there fails no run.

Only their nearest tests are tried, since a survivor would otherwise cost the whole suite.
"""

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
    folders = (TESTS / name for name in ("market", "award", "audit"))
    others = [file for folder in folders for file in folder.rglob("test_*.py")]
    others.sort(key=lambda file: (len(file.parts), file))  # the range's are slow, and go last
    partly, found = partly_caught(), {}
    for pattern, names in (NEAREST_TESTS | ENGINE).items():
        nearest = list(map(_test_file, names.split()))
        for path in modules([pattern]):
            parts = path.relative_to(PACKAGE.parent).with_suffix("").parts
            importlib.import_module(".".join(parts).removesuffix(".__init__"))
            doctests = [path] if ">>>" in path.read_text(encoding="utf-8") else []
            rest = [] if path in partly else [GATE, *others]
            files = list(dict.fromkeys([*doctests, *nearest, *rest]))
            found |= dict.fromkeys(faults_in(path), files)
    return found


def partly_caught():
    folders = PARTLY_CAUGHT.items()
    return modules(f"{folder}/{name}.py" for folder, names in folders for name in names.split())


def modules(patterns):
    found = []
    for pattern in patterns:
        if not (paths := sorted(PACKAGE.glob(pattern))):
            raise FileNotFoundError(f"No module matches {pattern}.")
        found += paths
    return found


def _test_file(name):
    folder, _, subject = name.rpartition("/")
    if not (file := TESTS / folder / f"test_{subject}.py").is_file():
        raise FileNotFoundError(f"No test file is named {file}.")
    return file
