"""Totals, percentages and second printings, as a case declares them in `relations`."""

import itertools
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from cotejo.audit.check import Check, Implied
from cotejo.audit.relations.kinds import combine
from cotejo.cases import limits
from cotejo.cases.case import Case
from cotejo.cases.labels import label
from cotejo.cases.missing import Need
from cotejo.cases.periods import days_in
from cotejo.cases.reading.spelling import read_key, suggestion
from cotejo.cases.reading.times import read_period
from cotejo.cases.selection import Picked, pick, select, table_named
from cotejo.cases.tables.review import Relation
from cotejo.errors import CellError, InputError
from cotejo.figures import Citation, Figure, Interval, Quantity, Unknown, quantity, total
from cotejo.figures.interval import exact
from cotejo.figures.ranges import implied_range
from cotejo.messages import LANGUAGES, Text, Words, msg, say

_NUMBER = re.compile(r"-?\d{1,18}(\.\d{1,18})?")
_ANY_SIZE = Interval.of(0, 10**15)
_LOST_CELLS_NAMED = 6


@dataclass(frozen=True)
class _Turn:
    """One pass through a relation's loops: each variable's key, and the table that it is from."""

    keys: dict[str, str]
    tables: dict[str, str]

    def fill(self, text: str) -> str:
        return re.sub(r"\{(\w+)\}", lambda found: self.keys.get(found[1], found[0]), text)

    def name(self, start: str, joint: str) -> str:
        return joint.join([start, *self.keys.values()])


@dataclass
class _Reader:
    """Reads terms, and remembers the steps that later relations may use."""

    case: Case
    steps: dict[str, Quantity | None] = field(default_factory=dict)

    def terms(self, text: str, turn: _Turn, counting: bool = False) -> list[Quantity | None]:
        if _NUMBER.fullmatch(text):
            return [quantity(exact(text))]
        table, _, rest = text.partition("/")
        if table == "days":
            return [quantity(_days(rest))]
        if table == Relation.table:
            pattern = re.compile(re.escape(rest).replace(r"\*", "[^/]+"))
            named = [rest] if rest in self.steps else list(filter(pattern.fullmatch, self.steps))
            if not named:
                raise CellError(f"{text} is not an earlier step.", suggestion(rest, self.steps))
            return [self.steps[name] for name in named]
        return [_term(cell, counting) for cell in pick(self.case, text, turn.keys.values())]

    def lines(self, relation: Relation, turn: _Turn) -> tuple[Citation, ...]:
        """Where the relation is stated, and for a count, where the counted rows are."""
        counted = relation.terms if relation.kind == "count" else ()
        refs = [turn.fill(term) for term in counted if term.partition("/")[0] in self.case.tables]
        cells = [cell for ref in refs for cell in pick(self.case, ref, turn.keys.values())]
        lines = [relation.line, *(cell.line for cell in cells if cell.cell is not None)]
        return tuple(cited for line in lines for cited in self.case.cites(line))


def run(case: Case) -> Iterator[Check]:
    reader, problems = _Reader(case), []
    for relation in case.rows(Relation):
        try:
            yield from _checks(relation, reader)
        except CellError as error:
            problems.append(error.at(relation.file, relation.number))
    if problems:
        raise InputError(*problems)


def _checks(relation: Relation, reader: _Reader) -> list[Check]:
    checks = []
    for turn in _turns(relation, reader.case):
        counting = relation.kind == "count"
        terms = [t for ref in relation.terms for t in reader.terms(turn.fill(ref), turn, counting)]
        computed = combine(relation.kind, terms)
        if not relation.official:
            reader.steps[turn.name(relation.id, "/")] = computed
            continue
        official, *others = reader.terms(turn.fill(relation.official), turn)
        if others:
            raise CellError("`official` names several cells.", "Name one, or loop with `each`.")
        if official is not None and official is computed:
            raise CellError("It compares a figure with itself.", "Name another printing.")
        if official is not None and computed is not None:
            checks.append(_check(relation, turn, official, computed, reader))
    if relation.official and not checks:
        raise CellError("It tests nothing: its cells are empty.", "Correct its refs, or remove it.")
    return checks


def _turns(relation: Relation, case: Case) -> Iterator[_Turn]:
    loops, tables = {}, {}
    for loop in relation.each:
        found = re.fullmatch(r"(\w+)=(?:(rows|columns):([^:]+)(?::(.+))?|([^:]+))", loop)
        if not found:
            raise CellError(f"{loop} is not a loop.", "Write m=columns:TABLE or x=a,b,c.")
        variable, axis, name, selector, listed = found.groups()
        if listed:
            loops[variable] = [read_key(key) for key in listed.split(",")]
        else:
            table, tables[variable] = table_named(case, name), name
            loops[variable] = select(
                table.rows if axis == "rows" else table.columns, selector or "*"
            )
    if math.prod(map(len, loops.values())) > limits.CHECKS_PER_RELATION:
        raise CellError(f"It makes over {limits.CHECKS_PER_RELATION:,} checks.", "Narrow it.")
    for keys in itertools.product(*loops.values()):
        yield _Turn(dict(zip(loops, keys, strict=True)), tables)


def _term(picked: Picked, counting: bool) -> Quantity | None:
    if picked.cell is None or isinstance(picked.cell, Figure):
        return picked.cell
    if counting:
        return quantity(1)
    if picked.illegible:
        return Unknown(picked.ref, msg("relations.lost_cell", ref=picked.ref), _ANY_SIZE)
    raise CellError(f"{picked.ref} is text, not a number.", "Leave it out of the terms.")


def _days(text: str) -> int:
    period = read_period(text)
    if period == "all":
        raise CellError("`days` needs a month or a year.", "Write days/2025-09 or days/may.")
    # A seasonal year ends in April, so it holds the next year's February.
    return 337 + days_in(f"{int(period) + 1}-02") if period.isdigit() else days_in(period)


def _check(
    relation: Relation, turn: _Turn, official: Quantity, computed: Quantity, reader: _Reader
) -> Check:
    lost = (*official.unknowns, *computed.unknowns)
    detail, result = _lost_detail(lost), _defined(computed)
    if result is None:
        detail = detail or msg("relations.divisor_may_be_zero")
    return Check(
        turn.name(f"relations.{relation.id}", "."),
        _title(relation, turn, reader.case),
        official=None if official.unknowns else _defined(official),
        computed=result,
        sense=relation.sense,
        unit=next(
            (side.unit for side in (official, *computed.figures) if isinstance(side, Figure)), ""
        ),
        implied=_implied(relation, official, result),
        missing=relation.missing or ((Need.ORIGINAL,) if lost else ()),
        detail=detail,
        gaps=tuple(cell.name for cell in lost),
        cites=reader.lines(relation, turn),
    )


def _defined(formula: Quantity) -> Quantity | None:
    try:
        return formula if formula.range else None
    except ZeroDivisionError:
        return None


def _lost_detail(lost: tuple[Unknown, ...]) -> Words | None:
    refs = [unknown.name for unknown in lost[:_LOST_CELLS_NAMED]]
    return msg("relations.lost", count=len(lost), refs=refs) if lost else None


def _implied(
    relation: Relation, official: Quantity, computed: Quantity | None
) -> tuple[Implied, ...]:
    """What the lost cells must hold for the relation to be true."""
    if computed is None or relation.sense != "equal":
        return ()
    if isinstance(official, Unknown):
        return () if computed.unknowns else (Implied.of(official, computed.range),)
    lost = computed.unknowns
    if len(lost) == 1 and not official.unknowns:
        values = implied_range(computed, lost[0], official.range)
        return (Implied.of(lost[0], values),) if values else ()
    if lost and relation.kind == "sum" and all(u in computed.parts for u in lost):
        rest = (official - total(part for part in computed.parts if part not in lost)).range
        together = Unknown("lost_cells", msg("relations.lost_together"), _ANY_SIZE)
        values = rest.intersection(_ANY_SIZE)
        return (Implied.of(together, values),) if values else ()
    return ()


def _title(relation: Relation, turn: _Turn, case: Case) -> Words:
    if not relation.title:
        return msg(f"relations.kind.{relation.kind}", ref=turn.fill(relation.official))
    words = {name: label(case, turn.tables.get(name, ""), key) for name, key in turn.keys.items()}
    said = [
        _Turn({name: say(word, language) for name, word in words.items()}, {}).fill(
            say(relation.title, language)
        )
        for language in LANGUAGES
    ]
    return Text(*(text[:1].upper() + text[1:] for text in said))
