"""What the benchmarks share: example tenders, timed commands, and a row of the result."""

import json
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass, field
from pathlib import Path

COTEJO = Path(sys.executable).with_name("cotejo")


@dataclass(frozen=True)
class Row:
    work: str
    target: str
    measured: str
    passed: bool


@dataclass(frozen=True)
class Run:
    """One command, in a process of its own."""

    seconds: float
    cpu_seconds: float
    peak_mb: float
    """Of its largest process."""
    out: str

    @property
    def json(self):
        return json.loads(self.out)


def cotejo(*arguments, codes=(0,)):
    """Runs the installed command and measures it. An exit code outside `codes` is fatal."""
    print("cotejo", *arguments, file=sys.stderr, flush=True)
    return measured([str(COTEJO), *map(str, arguments)], codes)


def measured(command, codes=(0,)):
    with tempfile.TemporaryFile("w+") as out, tempfile.TemporaryFile("w+") as err:
        began = time.perf_counter()
        process = subprocess.Popen(command, stdout=out, stderr=err)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - began
        process.returncode = os.waitstatus_to_exitcode(status)
        out.seek(0)
        err.seek(0)
        if process.returncode not in codes:
            sys.exit(f"It exited with {process.returncode}:\n{err.read()}{out.read()[-2000:]}")
        peak_mb = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        return Run(seconds, usage.ru_utime + usage.ru_stime, peak_mb, out.read())


@dataclass(frozen=True)
class Bench:
    """One run of the benchmarks. What it has written or solved once, it hands out again."""

    seeds: range
    folder: Path
    _solved: dict = field(default_factory=dict)

    def example(self, seed, offers=48):
        """The path of a fifteen-year `cotejo example`."""
        path = self.folder / f"example-{offers}-{seed}"
        if not path.exists():
            cotejo("example", path, "--offers", offers, "--years", 15, "--seed", seed)
        return path

    def solved(self, seed, offers=48, formulation="auto"):
        """The `Run` of `cotejo solve --json` on that example."""
        key = (seed, offers, formulation)
        if key not in self._solved:
            path = self.example(seed, offers)
            self._solved[key] = cotejo("solve", path, "--json", "--formulation", formulation)
        return self._solved[key]

    def hourly_seconds(self, seed):
        """How long the hourly model takes to build and solve for 48 offers."""
        return self.solved(seed, formulation="hourly").json["seconds"]
