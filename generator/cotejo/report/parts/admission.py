"""The rules of admission, and how the offers fare under them."""

from collections.abc import Iterator, Sequence

from cotejo.audit.run import Audit
from cotejo.cases.tables.admission import AdmissionRule, HourlyBand, rejected_offers
from cotejo.market.admission import Ruling
from cotejo.messages import Words, msg
from cotejo.report import wording
from cotejo.report.checks import check_list
from cotejo.report.document import Block, Heading, Note, Paragraph, Section, Table


def parts(audit: Audit) -> Iterator[Section]:
    rules, rulings = audit.case.rows(AdmissionRule), audit.results(Ruling)
    if not rules:
        return
    blocks: list[Block] = [Paragraph(_summary(rulings)), _rules_table(rules, rulings)]
    if bands := audit.case.rows(HourlyBand):
        blocks.append(_bands(bands))
    if noted := [ruling for ruling in rulings if ruling.status != "admitted"]:
        blocks.append(_offers_table(audit, noted))
    if rulings:
        blocks.append(check_list(audit, audit.matching("admission.*"), "admission-checks"))
    yield Section("admission", msg("admission.part.title"), tuple(blocks))


def _summary(rulings: Sequence[Ruling]) -> Words:
    if not rulings:
        return msg("admission.part.no_offers")
    admitted = sum(ruling.status == "admitted" for ruling in rulings)
    if admitted == len(rulings):
        return msg("admission.part.all", count=admitted)
    return msg("admission.part.some", count=admitted, offers=len(rulings))


def _rules_table(rules: Sequence[AdmissionRule], rulings: Sequence[Ruling]) -> Table:
    """With offers, each rule also says how many of them it binds and how many break it."""

    def counts(rule: AdmissionRule) -> tuple[str, ...]:
        outcomes = [[f.met for f in ruling.findings if f.rule is rule] for ruling in rulings]
        tested = sum(any(met is not None for met in outcome) for outcome in outcomes)
        broken = sum(False in outcome for outcome in outcomes)
        return tuple(f"{n:,}" if n else wording.NONE for n in (tested, broken)) if rulings else ()

    words = [Heading(msg(f"admission.head.{key}")) for key in ("section", "binds", "requires")]
    numbers = [Heading(msg(f"admission.head.{key}"), True) for key in ("tested", "broken")]
    return Table(
        "admission-rules",
        msg("admission.part.rules"),
        tuple(words + numbers if rulings else words),
        tuple((rule.section, _binds(rule), _requires(rule), *counts(rule)) for rule in rules),
    )


def _binds(rule: AdmissionRule) -> Words:
    kinds = wording.joined((msg(f"admission.technology.{t}") for t in rule.technologies), ", ")
    contracts = f"({', '.join(rule.contracts)})" if rule.contracts else ""
    return wording.joined((kinds or msg("admission.technology.all"), contracts))


def _requires(rule: AdmissionRule) -> Words:
    allowed: list[Words]
    if rule.rule in ("start", "end"):
        allowed = [wording.month(month) for month in rule.allowed]
    elif rule.rule == "contract":
        allowed = list(rule.allowed)
    else:
        allowed = [msg(f"admission.choice.{choice}") for choice in rule.allowed]
    value = wording.printed(rule.value) if rule.value else ""
    key = f"admission.requires.{rule.rule}"
    return msg(key, value=value, allowed=wording.joined(allowed, ", "))


def _bands(bands: Sequence[HourlyBand]) -> Note:
    spans = [
        msg(
            "admission.part.band",
            band=msg(f"admission.band.{row.band}"),
            start=wording.hour(row.hours[0]),
            end=wording.hour(row.hours[-1] + 1),
        )
        for row in bands
    ]
    published = all(row.start.origin.published and row.end.origin.published for row in bands)
    return Note(msg(f"admission.part.{'bands' if published else 'assumed_bands'}", bands=spans))


def _offers_table(audit: Audit, rulings: Sequence[Ruling]) -> Table:
    rejected = rejected_offers(audit.case)
    rows = tuple(
        (
            ruling.offer.name or ruling.offer.id,
            msg(f"admission.status.{'rejected' if ruling.offer.id in rejected else 'admitted'}"),
            msg(f"admission.status.{ruling.status}"),
            wording.joined(finding.cited for finding in ruling.breaches + ruling.untested),
        )
        for ruling in rulings
    )
    keys = ("offer", "official", "ours", "why")
    columns = tuple(Heading(msg(f"admission.head.{key}")) for key in keys)
    return Table("admission-offers", msg("admission.part.offers"), columns, rows)
