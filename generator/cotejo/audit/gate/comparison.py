"""Finds every difference between an audit and its baseline."""

import json
import math
from collections.abc import Iterator
from typing import Literal

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.cheapest.proof import STEP
from cotejo.audit.check import Check
from cotejo.audit.gate.baseline import EDITION, WHOLE_TABLE, Baseline, Entry, Range, baseline_of
from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.run import Audit
from cotejo.audit.solved import NOISE, slack
from cotejo.figures import Computed

_CHECKS_NAMED = 5


def compare(audit: Audit, old: Baseline | None) -> list[Divergence]:
    case, new = audit.case.id, baseline_of(audit)
    if old is None:
        message = "the case has no baseline yet. Review its checks, then run with --accept."
        return [Divergence(case, "baseline", "baseline", message)] if audit.checks else []
    found = [
        divergence
        for check in audit.checks
        for divergence in _moved(case, check, old.checks.get(check.id), new.checks[check.id])
    ]
    found += [
        Divergence(case, name, "vanished", "the check vanished.", old=_describe(entry))
        for name, entry in old.checks.items()
        if name not in new.checks
    ]
    return [*found, *_moved_range(audit, old, new), *_changed_figures(audit, old, new)]


def _moved_range(audit: Audit, old: Baseline, new: Baseline) -> Iterator[Divergence]:
    before, after = old.cheapest, new.cheapest
    if before == after:
        return
    if before is None and old.edition < EDITION:
        yield Divergence(audit.case.id, "cheapest", "appeared", "it is new.", None, str(after))
        return
    found = next(iter(audit.results(Cheapest)), None)
    if before and after and found and _same_range(before, after, found):
        return
    kind: Literal["value", "verdict"] = "value"
    if not (before and after) or before.answer != after.answer:
        kind = "verdict"
    was, now = (f"{each} {json.dumps(each.premises)}" if each else None for each in (before, after))
    yield Divergence(audit.case.id, "cheapest", kind, "the range of the overcost moved.", was, now)


def _same_range(old: Range, new: Range, found: Cheapest) -> bool:
    """Within the search's gap and the outward rounding. A search cut short may only be looser."""
    noise = 4 * slack(found.cost[1] if found.cost else 0) + 2

    def same(before: float | None, after: float | None, outward: int = 1) -> bool:
        before, after = (math.inf if end is None else end for end in (before, after))
        looser = new if outward * after > outward * before else old
        return looser.cut_short or math.isclose(before, after, rel_tol=3 * STEP, abs_tol=noise)

    if old.answer != new.answer and not any(
        each.cut_short and each.answer in ("bounded", "unknown") for each in (old, new)
    ):
        return False
    shared = None not in (old.high, new.high)
    return (
        same(old.low, new.low, -1)
        and same(old.high, new.high)
        and (not shared or old.premises.keys() == new.premises.keys())
        and all(same(high, new.premises.get(id, high)) for id, high in old.premises.items())
    )


def _moved(case: str, check: Check, old: Entry | None, new: Entry) -> Iterator[Divergence]:
    after = _describe(new)
    if old is None:
        yield Divergence(
            case, check.id, "appeared", "the check is new.", None, after, check.sources
        )
        return
    before = _describe(old)
    if old.verdict is not new.verdict:
        message = "the verdict changed."
        yield Divergence(case, check.id, "verdict", message, before, after, check.sources)
    elif old != new and not _within_noise(check, old, new):
        yield Divergence(case, check.id, "value", "a value moved.", before, after, check.sources)


def _within_noise(check: Check, old: Entry, new: Entry) -> bool:
    """A range that the baseline does not hold yet moves nothing."""
    if old.explanation != new.explanation or old.implied.keys() - new.implied.keys():
        return False
    pairs = [pair for n in old.implied for pair in zip(old.implied[n], new.implied[n], strict=True)]
    sides = [side for side in (check.official, check.computed) if side is not None]
    if not any(isinstance(part, Computed) for side in sides for part in side.walk()):
        if (old.official, old.low, old.high) != (new.official, new.low, new.high):
            return False
    else:
        pairs += [(old.low, new.low), (old.high, new.high)]
        pairs.append((_number(old.official), _number(new.official)))
    return all(
        a == b if a is None or b is None else math.isclose(a, b, rel_tol=NOISE, abs_tol=NOISE)
        for a, b in pairs
    )


def _number(text: str | None) -> float | None:
    try:
        return float(text) if text is not None else None
    except ValueError:
        return math.nan


def _describe(entry: Entry) -> str:
    parts = [entry.verdict.value]
    if entry.official is not None:
        parts.append(f"official {entry.official}")
    if entry.low is not None:
        parts.append(f"computed {_span(entry.low, entry.high)}")
    parts += [f"{name} {_span(*ends)}" for name, ends in entry.implied.items()]
    if entry.explanation:
        parts.append(f"explained as {entry.explanation}")
    return ", ".join(parts)


def _span(low: float | None, high: float | None) -> str:
    ends = ["any" if end is None else f"{end:.12g}" for end in (low, high)]
    return " to ".join(dict.fromkeys(ends))


def _changed_figures(audit: Audit, old: Baseline, new: Baseline) -> Iterator[Divergence]:
    """A figure can change and move no check's value, as under a ceiling."""
    for row in dict.fromkeys([*new.figures, *old.figures]):
        before, after = old.figures.get(row, {}), new.figures.get(row, {})
        for column in dict.fromkeys([*after, *before]):
            if before.get(column) == after.get(column):
                continue
            ref, figure = f"{row}/{column}", audit.case.figure(f"{row}/{column}")
            users = [check.id for check in audit.checks if figure in check.figures]
            message = "a figure of this table changed." if column == WHOLE_TABLE else "it changed."
            if users:
                more = " and others" * (len(users) > _CHECKS_NAMED)
                message += f" It goes into {', '.join(users[:_CHECKS_NAMED])}{more}."
            cited = (figure.citation,) if figure and figure.citation else ()
            old_text, new_text = before.get(column, "none"), after.get(column, "none")
            yield Divergence(audit.case.id, ref, "figure", message, old_text, new_text, cited)
