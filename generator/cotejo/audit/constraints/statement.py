"""One constraint of a report, and how the checks that test it are named."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain
from typing import TypeAlias

from cotejo.audit.check import Check, Sense
from cotejo.audit.record import Record, is_named
from cotejo.cases import gaps
from cotejo.cases.contracts import Traits, having
from cotejo.cases.missing import Need
from cotejo.cases.tables.constraints import ConstraintRule, StatedConstraint
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError, illegible_cells
from cotejo.figures import Citation, Quantity
from cotejo.messages import Words, msg

STEP = "case/rules.capacity_step"
"""The ref of the setting that says whether a winner's mean is each month's MW."""

BINDS: dict[ConstraintRule, Callable[[Traits], bool]] = {
    "no_capacity": lambda traits: not traits.firm,
    "must_take": lambda traits: traits.must_take,
    "energy_within_profile": lambda traits: traits.dispatchable,
    "energy_within_mw": lambda traits: traits.sells_energy,
    "annual_load_factor": lambda traits: traits.load_curve,
    "monthly_load_factor": lambda traits: traits.load_curve,
}
"""The contracts that a rule binds where its `applies_to` is empty, if not all."""


class Gap:
    """A part of a rule that the published figures cannot test, and the refs that it waits on."""

    def __init__(self, *refs: Iterable[str]) -> None:
        self.refs = tuple(chain(*refs))


Findings: TypeAlias = Iterator[Check | Gap]


def or_gap(test: Callable[[], Findings]) -> Findings:
    """An illegible cell stops only the test that needs it."""
    try:
        yield from test()
    except InputError as error:
        yield Gap(cell.ref for cell in illegible_cells(error))


@dataclass(frozen=True, eq=False)
class Statement:
    row: StatedConstraint
    record: Record
    only: frozenset[str] | None = None
    """Set if the case lists no such row: the offers that its own rows leave to this one."""

    @property
    def title(self) -> Words:
        return self.row.title or msg(f"constraints.rule.{self.row.rule}")

    @property
    def cites(self) -> tuple[Citation, ...]:
        return self.record.case.cites(self.row.line)

    @property
    def missing(self) -> tuple[str, ...]:
        """What a full test needs: the case's word for it, or else the usual."""
        if self.row.rule in ("limit", "steady_mw", "no_capacity"):
            return self.row.missing or (Need.AWARD,)
        if self.row.rule in ("min_mw", "max_mw"):
            return self.row.missing or (Need.TECHNICAL_OFFERS, Need.AWARD)
        return self.row.missing or (Need.TECHNICAL_OFFERS, Need.DISPATCH)

    def binds(self, offer: Offer) -> bool | None:
        """None if that hangs on an unpublished contract, fuel or group."""
        if self.only is not None and offer.id not in self.only:
            return False
        trait = BINDS.get(self.row.rule)
        selectors = self.row.applies_to or (having(trait) if trait else ())
        return is_named(offer, selectors) if selectors else True

    def each(self, test: Callable[[Offer], Findings]) -> Findings:
        """The test of each winner that the constraint binds, and a gap for each that it may."""
        for offer in self.record.winners:
            if bound := self.binds(offer):
                yield from or_gap(partial(test, offer))
            elif bound is None:
                yield Gap(self.kind_of(offer))

    def kind_of(self, offer: Offer) -> Iterator[str]:
        """The cells that would say which selectors name the offer."""
        case = self.record.case
        found = [*gaps.in_cell(case, offer.table, offer.id, "contract")]
        found += [
            ref for ref in gaps.in_tables(case, [offer.table], offer) if ref.endswith("groups")
        ]
        return iter(found) if found else gaps.in_cell(case, offer.table, offer.id, "fuel")

    def id(self, *parts: str) -> str:
        return ".".join(("constraints", self.row.id, *parts))

    def check(
        self,
        parts: tuple[str, ...],
        title: Words,
        claim: tuple[Quantity, Sense, Quantity],
        unit: str,
    ) -> Check:
        official, sense, computed = claim
        check = Check(self.id(*parts), title, official, computed, sense, unit, cites=self.cites)
        return replace(check, missing=self.missing) if check.against_itself else check


def on_our_step(check: Check) -> Check:
    """A failure that needs each month's MW to be the mean, which only a default says."""
    return replace(check.left_open(msg("constraints.our_step"), Need.AWARD), gaps=(STEP,))


def on_every_month(check: Check, refs: Iterable[str]) -> Check:
    """A failure that needs an offer to stand in months for which its limits are withheld."""
    left = check.left_open(msg("constraints.months_withheld"), Need.TECHNICAL_OFFERS)
    return replace(left, gaps=tuple(refs))
