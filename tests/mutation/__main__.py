"""Prints how many wrong figures are caught, and exits 1 if a fault that must be is not."""

import argparse
import os
import random
import sys
from concurrent.futures import ProcessPoolExecutor

from cotejo.cases.catalogue import find_cases
from cotejo.cases.load import load_case
from mutation.figures import tally
from mutation.formulas import ENGINE, EQUIVALENT, all_faults, modules, partly_caught
from mutation.verdict import all_caught


def alter_figures(options):
    paths = [path for path in find_cases() if not load_case(path).header.synthetic]
    draws = [random.Random(f"{options.seed} {path.name}") for path in paths]
    with ProcessPoolExecutor(options.jobs) as pool:
        tallies = list(pool.map(tally, paths, draws, [options.sample] * len(paths)))
    print("| Case | Figures | Caught by arithmetic | With the solver | If a tenth off |")
    print("|---|---:|---:|---:|---:|")
    for name, group in [*((found.case, [found]) for found in tallies), ("All", tallies)]:
        count = sum(found.figures for found in group)
        caught = sum(found.by_arithmetic for found in group)
        solver = None if options.sample else caught + sum(found.by_solver for found in group)
        shares = [caught, solver, sum(found.if_a_tenth_off for found in group)]
        cells = ["not run" if n is None else f"{n:,} ({n / count:.0%})" for n in shares]
        print(f"| {name} | {count:,} | {' | '.join(cells)} |", flush=True)
    contradicted = [f"{found.case}: {ref}" for found in tallies for ref in found.contradicted]
    for figure in contradicted:
        print(f"Counted as caught, but a new audit misses it: {figure}")
    return not contradicted


def plant_faults(options):
    files = all_faults()
    engine, partly = modules(ENGINE), partly_caught()
    tried = [fault for fault in files if any(text in str(fault) for text in options.match)]
    tried = [fault for fault in tried if options.only != "engine" or fault.path in engine]
    if not tried:
        sys.exit(f"No fault's description holds {' or '.join(options.match)}.")
    if options.sample:
        tried = random.Random(options.seed).sample(tried, min(options.sample, len(tried)))
    return all_caught(files, tried, EQUIVALENT, options.jobs, engine=engine, partly=partly)


def main():
    parser = argparse.ArgumentParser(prog="make mutate", description=__doc__)
    parser.add_argument("--sample", type=int, help="try this many figures a case, and faults")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--only", choices=["figures", "faults", "engine"])
    parser.add_argument("--match", nargs="+", default=[""], help="only faults described by one")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    parts = {"figures": alter_figures, "faults": plant_faults}
    only = "faults" if options.only == "engine" else options.only
    passed = [run(options) for name, run in parts.items() if only in (None, name)]
    sys.exit(not all(passed))


if __name__ == "__main__":
    main()
