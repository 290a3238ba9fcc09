"""Whether an audit may be published as accepted."""

from collections import Counter

from cotejo.audit.gate.baseline import baseline_path, read_baseline
from cotejo.audit.gate.outcome import judge
from cotejo.audit.run import Audit
from cotejo.errors import InputError, Problem

_REMEDY = "Run `cotejo check` on it, and mend or accept what that reports."


def why_a_draft(audit: Audit) -> Problem | None:
    """None if the gate passes it. A notice makes no draft."""
    faults = _faults(audit)
    cause = f"The case {audit.case.id} is a draft ({'; '.join(faults)})."
    return Problem(str(audit.case.path), cause, _REMEDY) if faults else None


def _faults(audit: Audit) -> list[str]:
    try:
        stored = read_baseline(baseline_path(audit.case.path))
    except InputError:
        return ["its baseline cannot be read"]
    judgement = judge(audit, stored)
    counts = Counter(
        {
            "divergences from its baseline": len(judgement.moved) if stored else 0,
            "corrections without evidence": len(judgement.unsound),
            "unexplained discrepancies": len(judgement.unexplained),
        }
    )
    absent = [] if stored else ["it has no baseline"]
    return absent + [f"{what}: {count}" for what, count in (+counts).items()]
