"""One check in full: its formula, the numbers put into it, where each is printed, its verdict."""

import string
from collections.abc import Iterator

from cotejo.audit.check import Check, Verdict
from cotejo.audit.run import Audit
from cotejo.figures import Computed, Figure, Operation, Origin, Quantity, Unknown
from cotejo.messages import Words, msg
from cotejo.report import formula, values, wording
from cotejo.report.checks import headings
from cotejo.report.document import Block, Cell, Facts, Formula, Paragraph, Row, Table, Working
from cotejo.report.findings import finding_id
from cotejo.report.naming import Names, names
from cotejo.report.places import finding_link, missing_link

_LETTERS = string.ascii_lowercase
_SIGNS = {"equal": " = ", "at_most": " ≤ ", "at_least": " ≥ "}
_MOST_LISTED = 60
_LONGEST_LINE = 1200


def working(audit: Audit, check: Check) -> Working:
    sides = [side for side in (check.official, check.computed) if side is not None]
    direct = list(dict.fromkeys(q for side in sides for q in formula.inputs(side)))
    lettered = len(direct) <= len(_LETTERS) and any(isinstance(s, Operation) for s in sides)
    letters = dict(zip(direct, _LETTERS, strict=False)) if lettered else {}
    blocks: list[Block] = [Facts(tuple(_facts(audit, check)))]
    if note := wording.joined((check.detail, _caveat(check))):
        blocks.append(Paragraph(note))
    if lines := tuple(_formula_lines(check, letters)):
        blocks.append(Formula(lines))
    if direct:
        blocks.append(_inputs(names(audit.case), check, direct, letters))
    return Working(check.id, check.title, check.standing, tuple(blocks))


def _facts(audit: Audit, check: Check) -> Iterator[tuple[Words, Cell | Words]]:
    case, symbol = audit.case, values.unit_of(check)
    if check.official is not None:
        printed = isinstance(check.official, Figure)
        side = msg("report.head.official" if printed else "report.working.official_side")
        yield side, wording.with_unit(values.official_words(check), symbol)
    if check.computed is not None and not values.is_open(check):
        label = "other_printing" if values.is_second_printing(check) else check.sense
        yield msg(f"report.working.{label}"), _computed(check, check.computed, symbol)
    if gap := values.gap(check):
        yield msg("report.head.difference"), gap.words
    for implied in check.implied:
        name = names(case).unknown(implied.name, implied.label)
        yield msg("report.working.implied", name=name), values.implied_words(implied)
    if check.verdict is Verdict.DISCREPANCY:
        explanation = audit.explanation(check)
        title = explanation.title if explanation else msg("report.cause.unexplained")
        link = finding_link(case.id, finding_id(audit, check))
        yield (
            msg("report.head.cause" if check.scan_defect else "report.head.finding"),
            Cell(title, link=link),
        )
    if check.waiting:
        yield msg("missing.cells"), check.waiting
    for missing in audit.missing:
        if missing.id in check.missing:
            words = msg("report.working.held_by", what=missing.what, holder=missing.holder)
            yield msg("report.working.missing"), Cell(words, link=missing_link(case.id))
    if source := names(case).cited(check.sources, document=True):
        yield msg("report.head.source"), source


def _computed(check: Check, computed: Quantity, symbol: str) -> Words:
    """Our value, and the range that its inputs' rounding allows."""
    words = wording.with_unit(values.computed_words(check), symbol)
    if not isinstance(computed, Operation) or values.is_range(computed):
        return words
    low, high = float(computed.range.low), float(computed.range.high)
    span = wording.span(low, high, values.decimals_of(check) + 1)
    return (
        words if isinstance(span, str) else msg("report.working.rounding", value=words, span=span)
    )


def _caveat(check: Check) -> Words | None:
    """Why a comparison that seems to settle the matter does not."""
    if check.verdict is not Verdict.UNVERIFIABLE or check.shortfall is None:
        return None
    if not check.agrees:
        return msg("report.working.guessed")
    if check.circular:
        return msg("report.working.circular")
    return None if check.detail else msg("report.working.fitted")


def _formula_lines(check: Check, letters: dict[Quantity, str]) -> Iterator[Words]:
    if check.official is not None and check.computed is not None and letters:
        named = (formula.written(s, letters.__getitem__) for s in (check.official, check.computed))
        yield _clipped(_SIGNS[check.sense].join(named))

    def in_numbers(part: Quantity) -> str:
        if isinstance(part, Figure):
            return wording.printed(part)
        if values.is_range(part):
            return letters.get(part, "?")
        return wording.significant(float(part), 7)

    for side in (check.official, check.computed):
        if isinstance(side, Operation):
            result = values.value_words(side, values.decimals_of(check) + 1)
            line = _clipped(formula.written(side, in_numbers))
            yield line if values.is_open(check) else wording.joined((line, result), " = ")


def _clipped(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE].rpartition(" ")[0] + " …"


def _inputs(
    naming: Names, check: Check, direct: list[Quantity], letters: dict[Quantity, str]
) -> Table:
    """The formula's inputs, then the figures behind any solver's result."""
    every = list(dict.fromkeys([*direct, *check.figures]))
    listed = every if len(every) <= _MOST_LISTED else direct[: len(_LETTERS)]
    listed += [q for q in direct if not isinstance(q, Figure) and not listed.count(q)]
    rows = [(letters.get(q, ""), *_input_row(naming, q)) for q in listed]
    rest = set(every).difference(listed)
    rows += [("", *row) for row in _grouped(naming, [f for f in check.figures if f in rest])]
    columns = headings("symbol", "figure", "value", "origin", "source", numeric=["value"])
    start = 0 if letters else 1
    return Table(
        f"{check.id}-inputs",
        msg("report.working.inputs"),
        columns[start:],
        tuple(row[start:] for row in rows),
    )


def _input_row(naming: Names, part: Quantity) -> Row:
    if isinstance(part, Figure):
        origin: Words = msg(f"origin.{part.origin}")
        if part.origin is Origin.CORRECTED:
            origin = msg("report.working.corrected_from", damaged=part.as_printed)
        source = naming.cited([part.citation]) if part.origin.published else part.reason
        value = wording.with_unit(wording.printed(part), part.unit)
        return naming.figure(part), value, origin, source or wording.NONE
    assert isinstance(part, Unknown | Computed)
    value = values.range_words(float(part.range.low), float(part.range.high))
    if isinstance(part, Unknown):
        return (
            part.label,
            wording.with_unit(value, part.unit),
            msg("report.working.unknown"),
            wording.NONE,
        )
    return part.label, value, msg("report.working.solved"), wording.NONE


def _grouped(naming: Names, figures: list[Figure]) -> Iterator[Row]:
    groups: dict[tuple[str, Origin], list[Figure]] = {}
    for figure in figures:
        groups.setdefault((figure.ref.partition("/")[0], figure.origin), []).append(figure)
    for (table, origin), alike in groups.items():
        yield (
            naming.table(table),
            msg("report.count.figures", count=len(alike)),
            msg(f"origin.{origin}"),
            naming.cited(figure.citation for figure in alike) or wording.NONE,
        )
