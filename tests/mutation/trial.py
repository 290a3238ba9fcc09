"""Finds a test that catches each fault: one that fails with it, and passes without.

The tests are collected once. A test file is run once to see which faults each test reaches, and
each fault is then planted in a fork that runs those tests alone. Its nearest file comes first.
"""

import gc
import importlib
import sys
import time
from collections import defaultdict
from contextlib import suppress
from dataclasses import dataclass

import pytest
from hypothesis import Phase, settings

from mutation.forks import OUT_OF_TIME, forked, limit_cpu
from mutation.planting import live_functions, plant, watch


@dataclass(frozen=True)
class Run:
    """One test, with no fault planted."""

    test: str
    outcome: str
    seconds: float
    reached: frozenset


class Trial:
    """A pytest plugin. `files` gives the test files of each fault, in the order to try them."""

    def __init__(self, files, jobs):
        self.files, self.jobs = files, jobs
        self.runs, self.passes_alone = {}, {}
        self.caught = {}
        """The test that catches each fault."""

    def start(self):
        settings.register_profile("faults", phases=[Phase.explicit, Phase.generate], database=None)
        settings.load_profile("faults")
        files = sorted({str(file) for files in self.files.values() for file in files})
        options = ["-qq", "--capture=no", "--assert=plain", "-p", "no:cacheprovider"]
        if pytest.main([*options, *files], plugins=[self]) != pytest.ExitCode.OK:
            sys.exit("The trial could not be run, so no fault counts as caught.")

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            return True
        self.items = {item.nodeid: item for item in session.items}
        self.functions = live_functions()
        gc.freeze()
        for turn in range(max(map(len, self.files.values()))):
            left = [f for f, files in self.files.items() if f not in self.caught and files[turn:]]
            if left:
                print(f"Turn {turn + 1}: {len(left):,} left, first {left[0]}", file=sys.stderr)
                self._try({fault: self.files[fault][turn] for fault in left})
        return True

    def pytest_runtest_makereport(self, item, call):
        """A bare report: a traceback takes longer to write than most tests to run."""
        if call.excinfo:
            skipped = call.excinfo.errisinstance(pytest.skip.Exception)
            self.outcome = "skipped" if skipped else "failed"
            return pytest.TestReport(item.nodeid, item.location, {}, "failed", "", call.when)
        return None

    def _try(self, file_of):
        self._survey(sorted(set(file_of.values()) - self.runs.keys()))
        plans = [(fault, _plan(fault, self.runs[file])) for fault, file in file_of.items()]
        plans = [(fault, runs) for fault, runs in plans if runs]
        failed = forked(self._first_failure, plans, self.jobs)
        new = sorted(set(failed) - {None, OUT_OF_TIME} - self.passes_alone.keys())
        alone = forked(self._run, [(test,) for test in new], self.jobs)
        self.passes_alone |= {test: it == "passed" for test, it in zip(new, alone, strict=True)}
        for (fault, _), test in zip(plans, failed, strict=True):
            if test == OUT_OF_TIME or self.passes_alone.get(test):
                self.caught[fault] = test

    def _survey(self, files):
        surveys = forked(self._watched, [(file,) for file in files], self.jobs)
        for file, (runs, modules) in zip(files, surveys, strict=True):
            self.runs[file] = runs
            for name in modules:  # what the tests import late, no fork need import again
                with suppress(ImportError):
                    importlib.import_module(name)

    def _watched(self, file):
        by_path, imported = defaultdict(list), set(sys.modules)
        for fault in self.files:
            by_path[fault.path].append(fault)
        seen = {p: watch(p, faults, self.functions[str(p)]) for p, faults in by_path.items()}
        tests = [test for test, item in self.items.items() if item.path == file]
        runs = []
        for test, following in zip(tests, [*tests[1:], None], strict=True):
            started = time.process_time()
            outcome = self._run(test, following)
            reached = frozenset((path, place) for path in seen for place in seen[path])
            runs.append(Run(test, outcome, time.process_time() - started, reached))
            for places in seen.values():
                places.clear()
        return runs, [name for name in sys.modules if name not in imported]

    def _first_failure(self, fault, runs):
        plant(fault, self.functions[str(fault.path)])
        limit_cpu(20 + 10 * sum(run.seconds for run in runs))
        tests = [run.test for run in runs]
        for test, following in zip(tests, [*tests[1:], None], strict=True):
            if self._run(test, following) == "failed":
                return test
        return None

    def _run(self, test, following=None):
        item, self.outcome = self.items[test], "passed"
        item.ihook.pytest_runtest_protocol(item=item, nextitem=self.items.get(following))
        return self.outcome


def _plan(fault, runs):
    """The tests that reach the fault, quickest first; then any that may use what those cached."""
    runs = [run for run in runs if run.outcome == "passed"]
    direct = [run for run in runs if (fault.path, fault.place) in run.reached]
    later = [run for run in runs[runs.index(direct[0]) :] if run not in direct] if direct else []
    return [run for group in (direct, later) for run in sorted(group, key=lambda r: r.seconds)]
