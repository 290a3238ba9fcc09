"""The lines that `cotejo check` prints for a case, the weightiest first."""

import textwrap
from collections import Counter
from collections.abc import Iterable, Iterator

from cotejo.audit.check import Defect, Verdict
from cotejo.audit.gate.outcome import GateResult

_WIDTH = 100


def summary_lines(outcome: GateResult) -> Iterator[str]:
    yield f"{outcome.case}: {len(outcome.records)} checks"
    if outcome.baseline.cheapest:
        yield f"  Was it the cheapest? {outcome.baseline.cheapest}."
    for kind, counts in outcome.kinds.items():
        if any(counts[verdict] for verdict in Verdict):
            verdicts = ", ".join(f"{counts[verdict]} {verdict}" for verdict in Verdict)
            yield f"  {kind + ':':<12}{verdicts}"
    if ours := sum(counts[Defect.SCAN] for counts in outcome.kinds.values()):
        yield f"  Defects of our scan, not counted above: {ours}."
    for name, fitted in Counter(record["shared_evidence"] for record in outcome.records).items():
        if name and fitted > 1:
            yield f"  {fitted} consistent checks rest on one fit ({name}), and count as one."
    if outcome.unread:
        yield f"  Official figures that no check reads: {len(outcome.unread)}."
        yield from _by_column(figure["ref"] for figure in outcome.unread)


def _by_column(refs: Iterable[str]) -> Iterator[str]:
    rows: dict[str, list[str]] = {}
    for table, row, column in (ref.split("/", 2) for ref in refs):
        rows.setdefault(f"{table}, {column}", []).append(row)
    for place, keys in rows.items():
        yield from textwrap.wrap(
            f"{place}: {', '.join(keys)}",
            width=_WIDTH,
            initial_indent=" " * 4,
            subsequent_indent=" " * 6,
            break_on_hyphens=False,
        )
