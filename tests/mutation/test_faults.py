"""The planting of faults, tried on a module and tests of its own."""

import ast
import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

from mutation.faults import faults_in
from mutation.forks import OUT_OF_TIME, forked, limit_cpu
from mutation.formulas import ENGINE, GATE, NEAREST_TESTS, all_faults, modules, partly_caught
from mutation.planting import plant

BILL = """
def cost(mw, price, fee):
    return mw * 1000 * price + fee

def breaches(mw, most):
    if mw > most:
        yield "max_mw"
"""
COST = "def test_cost():\n    assert bill.cost(2, 3, 5) == 6005\n"
BREACH = "def test_breach():\n    assert list(bill.breaches(3, 2)) == ['max_mw']\n"
TRY_ALL = """
import pathlib, sys, bill
from mutation.faults import faults_in
from mutation.verdict import all_caught
files = dict.fromkeys(faults_in(pathlib.Path(bill.__file__)), [pathlib.Path.cwd() / "test_bill.py"])
listed = {name: [pathlib.Path(bill.__file__)] for name in sys.argv[2:]}
sys.exit(not all_caught(files, list(files), eval(sys.argv[1]), jobs=2, **listed))
"""


def tried(tmp_path, *tests, equivalent=(), listed=()):
    (tmp_path / "bill.py").write_text(BILL)
    (tmp_path / "test_bill.py").write_text("import bill\n" + "".join(tests))
    reasons = {f"bill.py: {change}": "No matter." for change in equivalent}
    paths = {"PYTHONPATH": str(Path(__file__).parents[1]), "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    return subprocess.run(
        [sys.executable, "-c", TRY_ALL, ascii(reasons), *listed],
        cwd=tmp_path,
        env=os.environ | paths | {"PYTHONUTF8": "1"},
        capture_output=True,
        encoding="utf-8",
    )


def test_each_fault_does_what_it_says_and_nothing_else(tmp_path):
    path = tmp_path / "bill.py"
    path.write_text(BILL)

    def results(fault):
        spec = importlib.util.spec_from_file_location("bill", path)
        bill = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(bill)
        plant(fault, [bill.cost, bill.breaches])
        return bill.cost(2, 3, 5), list(bill.breaches(3, 2))

    assert {(f.kind, ast.unparse(f.wrong)): results(f) for f in faults_in(path)} == {
        ("sign", "mw * 1000 * price - fee"): (5995, ["max_mw"]),
        ("dropped term", "mw * 1000 * price"): (6000, ["max_mw"]),
        ("dropped term", "mw * 1000"): (2005, ["max_mw"]),
        ("unit factor", "mw * 1000 * 10"): (60_005, ["max_mw"]),
        ("sign", "mw < most"): (6005, []),
        ("dropped rule", "None"): (6005, []),
    }
    assert path.read_text() == BILL


def test_a_run_passes_when_every_fault_is_caught(tmp_path):
    done = tried(tmp_path, COST, BREACH)
    assert (done.returncode, "caught: 6 of 6" in done.stdout) == (0, True), done.stderr


def test_a_test_that_fails_anyway_or_only_out_of_order_catches_nothing(tmp_path):
    anyway = "def test_anyway():\n    assert bill.cost(2, 3, 5) == 0\n"
    first = "def test_first():\n    bill.ready = True\n"
    second = "def test_second():\n    assert bill.cost(2, 3, 5) and bill.ready\n"
    done = tried(tmp_path, anyway, first, second, BREACH)
    assert done.returncode == 1
    assert "caught: 2 of 6" in done.stdout
    assert "bill.py:3: unit factor: mw * 1000 → mw * 1000 * 10" in done.stdout
    assert "fails with no fault: test_bill.py::test_anyway" in done.stdout


@pytest.mark.parametrize(("listed", "code"), [(["engine"], 1), (["engine", "partly"], 0)])
def test_a_survivor_is_always_counted_and_passes_only_in_a_module_listed_so(tmp_path, listed, code):
    done = tried(tmp_path, COST, listed=listed)
    assert done.returncode == code
    assert "engine caught: 4 of 6" in done.stdout
    assert done.stdout.count("Not caught") == 2


def test_every_module_and_test_file_that_is_listed_exists():
    partly = partly_caught()
    assert set(partly) <= set(modules(NEAREST_TESTS | ENGINE))
    for fault, files in all_faults().items():
        assert (GATE in files) is (fault.path not in partly)


def test_a_test_file_that_cannot_be_read_catches_nothing(tmp_path):
    done = tried(tmp_path, COST, "import no_such_module\n")
    assert (done.returncode, "no fault counts as caught" in done.stderr) == (1, True)


def test_a_fault_listed_as_harmless_must_exist_and_pass_its_tests(tmp_path):
    done = tried(tmp_path, COST, BREACH, equivalent=["mw > most → mw < most", "a + b → a"])
    assert done.returncode == 1
    assert done.stdout.count("Wrongly listed") == 2


def test_an_endless_loop_is_stopped():
    def spin(seconds):
        limit_cpu(seconds)
        while seconds:
            pass
        return "done"

    assert forked(spin, [(0.05,), (0,)], jobs=2) == [OUT_OF_TIME, "done"]
