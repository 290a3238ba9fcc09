"""Whether the offers that took part meet the rules of admission, and those rejected do not."""

from collections.abc import Iterator, Sequence

from cotejo.audit.check import Check
from cotejo.cases.case import Case
from cotejo.cases.missing import Need
from cotejo.cases.tables.admission import AdmissionRule, rejected_offers
from cotejo.figures import Citation, Computed, Interval, Quantity, quantity
from cotejo.market.admission import Ruling, admit
from cotejo.market.admission.finding import Finding
from cotejo.messages import Words, msg

_MISSING = (Need.TECHNICAL_OFFERS,)


def run(case: Case) -> Iterator[Check | Ruling]:
    rules = case.rows(AdmissionRule)
    if not rules:
        return
    rulings, rejected = admit(case), rejected_offers(case)
    if not rulings:
        title, detail = msg("admission.check.none"), msg("admission.check.none.detail")
        cites = _cites(case, rules)
        yield Check("admission.untested", title, missing=_MISSING, detail=detail, cites=cites)
    for ruling in rulings:
        yield ruling
        if ruling.offer.id in rejected:
            yield _rejection(case, ruling)
        else:
            yield from _admitted(case, ruling)


def _admitted(case: Case, ruling: Ruling) -> Iterator[Check]:
    """A check for each rule that compares numbers or needs the bands, and one for the rest."""
    id, name = ruling.offer.id, ruling.offer.label
    formal = []
    for finding in ruling.findings:
        if finding.comparison or finding.bands:
            yield _single(case, finding, id, name)
        elif finding.met is not None:
            formal.append(finding)
    if formal:
        faults = [finding for finding in formal if not finding.met]
        yield Check(
            f"admission.form.{id}",
            msg("admission.check.form", offer=name),
            quantity(0),
            _count(faults),
            detail=_told(faults),
            cites=_cites(case, [finding.rule for finding in faults or formal]),
        )
    if ruling.untested:
        yield Check(
            f"admission.untested.{id}",
            msg("admission.check.untested", offer=name),
            missing=_MISSING,
            detail=_told(ruling.untested),
            cites=_cites(case, [finding.rule for finding in ruling.untested]),
        )


def _single(case: Case, finding: Finding, id: str, name: str) -> Check:
    comparison = finding.comparison
    value = comparison.value if comparison else _count([] if finding.met else [finding])
    bound = comparison.bound if comparison else quantity(0)
    if not all(edge.origin.published for edge in finding.bands):
        bound = Computed(msg("admission.check.with_bands"), bound.range, (bound, *finding.bands))
    return Check(
        f"admission.{finding.rule.id}.{id}",
        msg("admission.check.rule", offer=name, rule=msg(f"admission.rule.{finding.rule.rule}")),
        value,
        bound,
        comparison.sense if comparison else "at_most",
        comparison.unit if comparison else "",
        missing=() if value.origin.published and bound.origin.published else _MISSING,
        detail=finding.cited if finding.words else None,
        cites=_cites(case, [finding.rule]),
    )


def _rejection(case: Case, ruling: Ruling) -> Check:
    """The board may reject on papers that these rules do not cover, so this never accuses it."""
    id, name = ruling.offer.id, ruling.offer.label
    title = msg("admission.check.rejected", offer=name)
    if ruling.status != "rejected":
        detail = msg("admission.check.other_grounds")
        return Check(f"admission.rejected.{id}", title, missing=_MISSING, detail=detail)
    return Check(
        f"admission.rejected.{id}",
        title,
        quantity(1),
        _count(ruling.breaches),
        "at_most",
        detail=_told(ruling.breaches),
        cites=_cites(case, [breach.rule for breach in ruling.breaches]),
    )


def _count(breaches: Sequence[Finding]) -> Quantity:
    compared = [side for b in breaches if (c := b.comparison) for side in (c.value, c.bound)]
    edges = [edge for breach in breaches for edge in breach.bands]
    return Computed(msg("admission.check.count"), Interval.of(len(breaches)), (*compared, *edges))


def _told(findings: Sequence[Finding]) -> Words | None:
    told: Words | None = None
    for finding in findings:
        told = msg("admission.and", first=told, second=finding.cited) if told else finding.cited
    return told


def _cites(case: Case, rules: Sequence[AdmissionRule]) -> tuple[Citation, ...]:
    return tuple(cited for rule in rules for cited in case.cites(rule.line, rule.section))
