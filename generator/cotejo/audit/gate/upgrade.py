"""Tells what a new release changed from what the case changed."""

from dataclasses import replace

from cotejo.audit.check import Verdict
from cotejo.audit.gate.baseline import EDITION, Baseline
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.revisions import revisions
from cotejo.audit.run import Audit
from cotejo.cases.case import Case
from cotejo.messages import say


def sort_out(
    audit: Audit, old: Baseline | None, differences: list[Divergence]
) -> tuple[list[Divergence], list[Divergence]]:
    """The divergences, and the notices. Only a baseline of an earlier edition has any notice."""
    if old is None:
        return differences, []
    verdicts = {check.id: check.verdict for check in audit.checks}
    # Once a figure has changed, the release may not be what moved a verdict.
    untouched = all(found.kind != "figure" for found in differences)
    divergences: list[Divergence] = []
    notices: list[Divergence] = []
    for found in differences:
        was = old.checks[found.id].verdict if found.id in old.checks else None
        now = verdicts.get(found.id)
        if old.edition >= EDITION or found.kind == "figure":
            divergences.append(replace(found, message=_retired(audit.case, found) or found.message))
        elif message := _retired(audit.case, found) or _advanced(audit.case, found, was, now):
            notices.append(replace(found, message=message))
        elif untouched and (message := _corrected(audit.case, found, was, now)):
            stronger = (was, now) == (Verdict.CONSISTENT, Verdict.REPRODUCED)
            (notices if stronger else divergences).append(replace(found, message=message))
        else:
            divergences.append(found)
    return divergences, notices


def _retired(case: Case, found: Divergence) -> str | None:
    revision = next(revisions(case, "retired", found.id), None)
    if found.kind != "vanished" or revision is None:
        return None
    successors = ", ".join(revision.replaced_by)
    fate = f"replaced by {successors}" if successors else "withdrawn"
    return f"the check was {fate}. {say(revision.why, 'en')}"


def _corrected(
    case: Case, found: Divergence, was: Verdict | None, now: Verdict | None
) -> str | None:
    for revision in revisions(case, "corrected", found.id):
        if was is not now and was in revision.was and now in revision.now:
            return f"this release corrects the verdict. {say(revision.why, 'en')}"
    return None


def _advanced(
    case: Case, found: Divergence, was: Verdict | None, now: Verdict | None
) -> str | None:
    """What the release adds or sharpens, if it overturns nothing and accuses nobody anew."""
    if found.kind == "appeared":
        return None if now is Verdict.DISCREPANCY else "this release adds it."
    if was is Verdict.UNVERIFIABLE and now is was:
        return "it is still unverifiable, and its values moved."
    if was is Verdict.UNVERIFIABLE and now in (Verdict.REPRODUCED, Verdict.CONSISTENT):
        return "this release can test it, and it agrees."
    revision = next(revisions(case, "refined", found.id), None)
    if found.kind == "value" and revision:
        return f"this release refines its values. {say(revision.why, 'en')}"
    return None
