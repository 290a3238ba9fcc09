"""The lines that `cotejo check` prints for a case, the weightiest first."""

from collections.abc import Iterator

from cotejo.audit.check import Defect, Verdict
from cotejo.audit.gate.outcome import GateResult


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
    if (fitted := sum(bool(record["shared_evidence"]) for record in outcome.records)) > 1:
        yield f"  {fitted} consistent checks rest on one fit, and count as one."
