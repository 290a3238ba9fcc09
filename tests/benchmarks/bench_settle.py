"""A year of hourly settlement for the 57 contracts, from starting the command to its last line."""

import sys
from pathlib import Path
from statistics import median

from measure import Row, cotejo

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.settlement import drawn_case

TARGETS = (
    ("the five needed tables", ("hourly_term_market", "hourly_spot_purchases"), 2),
    ("term-market energy and spot purchases too", (), 3),
)


def rows(bench):
    for tables, without, about in TARGETS:
        paths = [
            drawn_case(bench.folder / f"settle-{len(without)}-{seed}", "2018-12", seed, without)
            for seed in bench.seeds
        ]
        runs = [cotejo("settle", path, "--json") for path in paths]
        whole = all(
            [len(month["contracts"]) for month in run.json["months"]] == [57] * 12 for run in runs
        )
        seconds, cpu = median(r.seconds for r in runs), median(r.cpu_seconds for r in runs)
        yield Row(
            f"settle 57 contracts for 8,760 hours, with {tables}",
            f"about {about} s, reading included",
            f"{seconds:.1f} s ({cpu:.1f} s of CPU), {max(run.peak_mb for run in runs):.0f} MB",
            whole and seconds <= 1.25 * about,
        )
