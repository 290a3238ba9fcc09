"""Runs the benchmarks and prints a Markdown table. Exits 1 if a target is missed.

A benchmark is a file `bench_NAME.py` beside this one, whose `rows(bench)` yields `Row`s.
"""

import argparse
import importlib
import os
import platform
import sys
import tempfile
from importlib.metadata import version
from pathlib import Path

from measure import Bench

NAMES = sorted(
    path.stem.removeprefix("bench_") for path in Path(__file__).parent.glob("bench_*.py")
)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of {', '.join(NAMES)}")
    parser.add_argument("--seeds", type=int, default=5, help="how many example tenders (5)")
    options = parser.parse_args()
    if unknown := set(options.names) - set(NAMES):
        parser.error(f"no benchmark is called {', '.join(sorted(unknown))}")
    if options.seeds < 1:
        parser.error("--seeds must be 1 or more")

    rows = []
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(range(1, options.seeds + 1), Path(folder))
        for name in options.names or NAMES:
            for row in importlib.import_module(f"bench_{name}").rows(bench):
                print(f"  {row.work}: {row.measured}", file=sys.stderr, flush=True)
                rows.append(row)

    print("| Work | Must reach | Measured | Result |\n|---|---|---|---|")
    for row in rows:
        print(
            f"| {row.work} | {row.target} | {row.measured} | {'pass' if row.passed else 'MISS'} |"
        )
    print(
        f"\nSeeds: {options.seeds}. {os.cpu_count()} cores, {platform.machine()}, Python "
        f"{platform.python_version()}, PuLP {version('pulp')}, HiGHS {version('highspy')}."
    )
    return 0 if all(row.passed for row in rows) else 1


if __name__ == "__main__":
    sys.exit(main())
