"""The range of the overcost: how wide it is on planted tenders, and what a real one's costs."""

import sys
from collections import Counter, defaultdict
from pathlib import Path
from statistics import median

from measure import Row, cotejo, measured

sys.path.insert(0, str(Path(__file__).parents[1]))
from support.disclosure import STAGES
from support.ladders import every_record, faults, ranges
from support.planted import planted

TENDERS_PER_SEED = 12
ANSWERS = ("yes", "no", "bounded", "unknown")
PROVE_REAL = """
import json, time
from cotejo.audit.cheapest.proof import prove
from cotejo.bundle import DATA
from cotejo.cases.load import load_case
case = load_case(DATA / "la-1-2025-c")
began = time.perf_counter()
found = prove(case)
print(json.dumps({"seconds": time.perf_counter() - began, "share": found.share_high}))
"""


def rows(bench):
    by_record, wrong = defaultdict(list), []
    seeds = range(TENDERS_PER_SEED * len(bench.seeds))
    for seed in seeds:
        tender = planted(seed)
        proven = ranges(tender, every_record(tender), bench.folder / f"planted-{seed}")
        wrong += [f"seed {seed}, {fault}" for fault in faults(tender, proven)]
        for record, found in proven.items():
            by_record[record].append((tender, found))
    for fault in wrong:
        print(fault, file=sys.stderr)
    yield Row(
        f"The range, on {len(seeds)} planted tenders",
        "holds the truth, never widens, closes on a full record",
        f"{len(wrong)} faults in {sum(map(len, by_record.values())):,} records",
        not wrong,
    )
    plain = [record for record in by_record if not record.blur]
    for record in sorted(plain, key=lambda each: (each.energy, STAGES.index(each.stage))):
        yield _stage(record, by_record[record])
    yield _real()


def _stage(record, results):
    widths = [(r.high - r.low) / t.official.cost for t, r in results if r.high is not None]
    answers = Counter(found.answer for _, found in results)
    dearer = [found.answer for tender, found in results if tender.plant != "optimum"]
    width = f"median {median(widths):.2%} of the cost, at most {max(widths):.2%}" if widths else ""
    counts = ", ".join(f"{answers[answer]} `{answer}`" for answer in ANSWERS if answers[answer])
    caught = f"{dearer.count('no')} of {len(dearer)} dearer awards caught"
    full = record.reaches("full record")
    return Row(
        f"Its width with {record}",
        "every dearer award caught" if full else "no dearer award cleared",
        "; ".join(filter(None, [width, counts, caught])),
        set(dearer) == {"no"} if full else "yes" not in dearer,
    )


def _real():
    """`cotejo check` proves the range too, so that time is taken out of it."""
    run, check = measured([sys.executable, "-c", PROVE_REAL]), cotejo("check")
    seconds, share = run.json["seconds"], run.json["share"]
    ceiling = "no ceiling" if share is None else f"a ceiling of {share:.2%}"
    return Row(
        "The range of LA 1-2025",
        "no longer than the rest of `cotejo check`, under 1 GB",
        f"{seconds:.1f} s and {run.peak_mb:,.0f} MB for {ceiling}; "
        f"the whole check takes {check.seconds:.1f} s and {check.peak_mb:,.0f} MB",
        share is not None and seconds <= check.seconds - seconds and run.peak_mb < 1000,
    )
