"""The one answer to "was it the cheapest?", as it opens a case, its annex and the home page."""

from collections.abc import Iterator

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.run import Audit
from cotejo.messages import Words, msg
from cotejo.report import places, wording
from cotejo.report.charts.axes import record_source
from cotejo.report.document import (
    Action,
    Actions,
    Block,
    Bullets,
    Chart,
    Lead,
    Link,
    Paragraph,
    Series,
)
from cotejo.report.naming import names
from cotejo.report.requests import requests
from cotejo.report.wording import at_least, at_most, dollars

_FIGURES_LISTED = 5


def cheapest(audit: Audit) -> Cheapest | None:
    """None if no official award is on record."""
    return next(iter(audit.results(Cheapest)), None)


def in_brief(found: Cheapest) -> Words:
    """The answer in a line that may be quoted alone, so it carries its own reservations."""
    told = _told(found)
    rests = found.premises and told in ("yes", "bounded")
    return wording.joined(
        (
            msg(f"report.answer.{told}", **_amounts(found)),
            msg("report.answer.on_premises", count=len(found.premises)) if rests else None,
            msg("report.answer.winners_alone") if found.only_winners and told != "no" else None,
        ),
        ", ",
    )


def lead(audit: Audit) -> Iterator[Lead]:
    if (found := cheapest(audit)) is None:
        return
    links = [Action(msg("report.answer.method"), places.method_link("cheapest"))]
    if has_detail(audit, found):
        detail = Link(places.case_path(audit.case.id, "analysis"), "range")
        links.insert(0, Action(msg("report.range.section"), detail))
    yield Lead(
        "cheapest",
        msg("report.head.cheapest"),
        in_brief(found),
        (Paragraph(wording.joined(_sentences(found))), *_picture(audit, found)),
        (*_grounds(audit, found), Actions(tuple(links))),
    )


def has_detail(audit: Audit, found: Cheapest) -> bool:
    narrowing = any(request.ceiling is not None or request.opens for request in requests(audit))
    return bool(found.conditions or found.conflict or narrowing)


def conflicting(audit: Audit, found: Cheapest) -> tuple[Words, ...]:
    """Each figure of a contradiction, with its value and its line."""
    naming = names(audit.case)
    return tuple(
        wording.joined(
            (
                naming.figure(figure),
                wording.with_unit(wording.printed(figure), figure.unit),
                naming.cited([figure.citation]),
            ),
            " · ",
        )
        for figure in found.conflict or ()
    )


def _told(found: Cheapest) -> str:
    return found.answer if found.conflict is None else "conflict"


def _amounts(found: Cheapest) -> dict[str, Words]:
    return {"low": dollars(at_least(found.low)), "high": dollars(at_most(found.high or 0))}


def _saved(found: Cheapest) -> tuple[float, float] | None:
    """The saving against the caps, if there surely was one."""
    if found.saved is None or found.saved[0] <= 0 or found.conflict is not None:
        return None
    return at_least(found.saved[0]), at_most(found.saved[1])


def _sentences(found: Cheapest) -> Iterator[Words]:
    told, amounts = _told(found), _amounts(found)
    yield msg(f"report.answer.{told}.about", **amounts)
    if told == "no":
        key = "report.answer.no_ceiling" if found.high is None else "report.answer.ceiling"
        yield msg(key, **amounts)
    if told in ("bounded", "no") and found.share_high is not None:
        share = wording.significant(at_most(found.share_high * 100, 2))
        yield msg("report.answer.share", share=share)
    if told == "bounded":
        yield msg("report.answer.no_evidence")
    if told in ("no", "conflict"):
        yield msg("report.answer.fairness")
    if found.only_winners:
        yield msg("report.answer.only_winners")
    if saved := _saved(found):
        low, high = map(dollars, saved)
        amount = low if low == high else msg("report.answer.between", low=low, high=high)
        key = "report.answer.saved.on_premises" if found.premises else "report.answer.saved"
        yield msg(key, amount=amount)


def _picture(audit: Audit, found: Cheapest) -> Iterator[Chart]:
    """The range as a bar, above the saving that gives it a scale."""
    if _told(found) in ("unknown", "conflict"):
        return
    low, saved = at_least(found.low), _saved(found)
    overcost = msg("report.answer.chart.overcost" if low else "report.answer.chart.if_any")
    saving = msg("report.answer.chart.saving")
    high = low if found.high is None else at_most(found.high)
    large = max(high, saved[0] if saved else 0) >= 1e6

    def bar(name: str, row: Words, usd: float, slot: int, hatched: bool = False) -> Series:
        length = round(usd / 1e6, 8) if large else usd
        label = msg(f"report.answer.chart.{name}")
        return Series(label, "bar", (row,), (length,), inferred=hatched, slot=slot)

    series = (
        *([bar("proven", overcost, low, 1)] if low else []),
        *([] if found.high is None else [bar("possible", overcost, high - low, 1, True)]),
        *([bar("saved", saving, saved[0], 0)] if saved else []),
    )
    if any(each.y[0] for each in series):
        yield Chart(
            "cheapest-range",
            msg("report.answer.chart.scaled" if saved else "report.answer.chart"),
            "",
            msg("report.key.millions") if large else "US$",
            series,
            source=wording.joined((msg("report.answer.chart.ours"), record_source(audit.case))),
            stacked=True,
            horizontal=True,
            decimals=3 if large else 0,
            small=True,
        )


def _grounds(audit: Audit, found: Cheapest) -> Iterator[Block]:
    """What the answer rests on, or what keeps it open."""
    if figures := conflicting(audit, found):
        shown = figures[:_FIGURES_LISTED]
        rest = len(figures) - len(shown)
        yield Paragraph(msg("report.answer.conflicting"))
        yield Bullets((*shown, msg("report.answer.more", count=rest)) if rest else shown)
    elif found.high is None:
        if first := next((each for each in requests(audit) if each.opens), None):
            yield Paragraph(msg("report.answer.open", count=len(found.open), holder=first.holder))
            yield Bullets((first.what,))
    elif found.premises:
        yield Paragraph(msg("report.answer.premises", count=len(found.premises)))
        yield Bullets(
            tuple(wording.joined((p.words, _without(p.high_without))) for p in found.premises)
        )


def _without(high: float | None) -> Words:
    if high is None:
        return msg("report.answer.without.none")
    return msg("report.answer.without", high=dollars(at_most(high)))
