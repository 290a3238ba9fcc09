"""A check as plain data, for `check --json`, the downloads and the Python API."""

import math
from collections.abc import Iterable
from typing import Any

from cotejo.audit.cheapest.answer import Cheapest, Narrowing
from cotejo.audit.cheapest.narrows import narrowings
from cotejo.audit.check import Check
from cotejo.audit.mutation import unread
from cotejo.audit.run import Audit
from cotejo.figures import Citation, Figure, Quantity
from cotejo.messages import msg, say


def check_record(audit: Audit, check: Check) -> dict[str, Any]:
    explanation = audit.explanation(check)
    computed = check.computed.range if check.computed is not None else None
    waits = check.waiting and msg("missing.waits_on", refs=check.waiting)
    told = (check.title, check.detail, waits)
    sentences = [say(words, "en").rstrip(".") + "." for words in told if words]
    return {
        "case": audit.case.id,
        "id": check.id,
        "family": check.family,
        "verdict": check.verdict.value,
        "official": as_printed(check.official),
        "sense": check.sense,
        "low": float(computed.low) if computed else None,
        "high": float(computed.high) if computed else None,
        "unit": check.unit,
        "origin": check.origin.value,
        "cause": explanation.cause if explanation else None,
        "message": " ".join(sentences),
        "sources": source_records(check.sources),
        "implied": [{"name": i.name, "low": i.low, "high": i.high} for i in check.implied],
        "missing": [str(id) for id in check.missing],
        "shared_evidence": check.shared_evidence,
        "kind": check.kind.value,
        "scan_defect": check.scan_defect,
        "waits_on": list(check.waits_on),
    }


def cheapest_record(audit: Audit) -> dict[str, Any] | None:
    """The range of the overcost, in US$; None if the case has no official award."""
    for found in audit.results(Cheapest):
        return {
            "case": audit.case.id,
            "answer": found.answer,
            "low": found.low,
            "high": found.high,
            "share_high": found.share_high and math.ceil(found.share_high * 1e6) / 1e6,
            "premises": [
                {"id": each.id, "text": say(each.words, "en"), "high_without": each.high_without}
                for each in found.premises
            ],
            "conditions": [
                {"offer": each.offer, "text": say(each.words, "en"), "missing": str(each.need)}
                for each in found.conditions
            ],
            "narrows": [
                {
                    "missing": str(each.need),
                    "offer": each.offer,
                    "month": each.month,
                    "high": each.high,
                }
                for each in audit.results(Narrowing) or narrowings(audit.case)
            ],
            "open": list(map(str, found.open)),
            "conflict": None if found.conflict is None else [each.ref for each in found.conflict],
            "only_winners": found.only_winners,
        }
    return None


def unread_records(audit: Audit) -> list[dict[str, Any]]:
    """The official figures that no check reads."""
    return [
        {
            "case": audit.case.id,
            "ref": figure.ref,
            "official": figure.digits,
            "unit": figure.unit,
            "sources": source_records(filter(None, [figure.citation])),
        }
        for figure in unread(audit)
    ]


def as_printed(official: Quantity | None) -> str | None:
    """A figure's digits, or the value of a formula over official figures."""
    if official is None:
        return None
    return official.digits if isinstance(official, Figure) else f"{float(official):.12g}"


def source_records(citations: Iterable[Citation]) -> list[dict[str, Any]]:
    places = dict.fromkeys((c.document, c.line) for c in citations if c.line is not None)
    return [{"document": document, "line": line} for document, line in places]
