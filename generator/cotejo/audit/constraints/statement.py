"""One constraint of a report, and how the checks that test it are named."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import TypeAlias

from cotejo.audit.check import Check, Sense
from cotejo.audit.record import Record, is_named
from cotejo.cases.contracts import Traits, having
from cotejo.cases.missing import Need
from cotejo.cases.tables.constraints import StatedConstraint
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Citation, Quantity
from cotejo.messages import Words, msg

Findings: TypeAlias = Iterator[Check | None]
"""A rule's checks. None marks a part of the rule that the published figures cannot test."""


@dataclass(frozen=True, eq=False)
class Statement:
    row: StatedConstraint
    record: Record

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

    def winners(self, trait: Callable[[Traits], bool] | None = None) -> Iterator[Offer | None]:
        """The winners that the constraint binds, and None for each that it may bind.

        The contracts that have `trait` stand in for an empty `applies_to`.
        """
        selectors = self.row.applies_to or (having(trait) if trait else ())
        for offer in self.record.winners:
            named = is_named(offer, selectors) if selectors else True
            if named is not False:
                yield offer if named else None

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
