"""Runs the tests and the gate with one module replaced, in memory. Exits 0 if all pass.

Arguments: the module's path. Standard input: its source.
"""

import sys
from importlib.machinery import SourceFileLoader
from pathlib import Path

import pytest

TESTS = Path(__file__).resolve().parents[1]


def plant(path, source):
    usual = SourceFileLoader.get_code

    def get_code(loader, name):
        return compile(source, path, "exec") if Path(loader.path) == path else usual(loader, name)

    SourceFileLoader.get_code = get_code


def likeliest_first(path):
    """The tests of formulas and constraints, those that name this module or its package first."""
    files = [
        f for folder in ("market", "award", "audit") for f in (TESTS / folder).rglob("test_*.py")
    ]

    def distance(file):
        text, package = file.read_text(encoding="utf-8"), path.parent.name
        named = file.stem.removeprefix("test_")
        imports = f"{package}.{path.stem}" in text
        return not (path.stem.startswith(named) or named == package), not imports, file

    return [str(file) for file in sorted(files, key=distance)]


def main():
    path = Path(sys.argv[1])
    plant(path, sys.stdin.read())
    # One file at a time, so that most faults are caught before the other files are imported.
    for file in likeliest_first(path):
        if pytest.main(["-x", "--tb=no", "-p", "no:cacheprovider", "--assert=plain", file]):
            sys.exit(1)
    from cotejo.audit.gate import run_gate
    from cotejo.cases.catalogue import find_cases

    sys.exit(any(run_gate(case).moved for case in find_cases()))


if __name__ == "__main__":
    main()
