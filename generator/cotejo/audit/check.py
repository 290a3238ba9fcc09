"""A check, and how its verdict follows from origins and arithmetic."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from enum import StrEnum
from fractions import Fraction
from functools import cached_property
from typing import Literal, TypeAlias

from cotejo.audit.provenance import Fit, free_inputs
from cotejo.figures import Citation, Figure, Illegible, Interval, Origin, Quantity
from cotejo.figures.quantity import Computed, Unknown
from cotejo.figures.ranges import cancels, implied_range, leaves
from cotejo.messages import Words, msg

Sense: TypeAlias = Literal["equal", "at_most", "at_least"]
OUR_RESULT = "computed"
"""The name of an implied range that is not an input's, since no one input has any."""
_MOST_NAMED = 8


class Verdict(StrEnum):
    REPRODUCED = "reproduced"
    CONSISTENT = "consistent"
    DISCREPANCY = "discrepancy"
    UNVERIFIABLE = "unverifiable"


class Defect(StrEnum):
    """A discrepancy that lies in our copy of a text, and says nothing of its authors."""

    SCAN = "scan_defect"


Standing: TypeAlias = Verdict | Defect
"""A verdict as people are shown it. Programs get the verdict, with `scan_defect` beside it."""
STANDINGS: tuple[Standing, ...] = (*Verdict, *Defect)


class Kind(StrEnum):
    """What a check bears on, the weightiest first."""

    OPTIMALITY = "optimality"
    CONSTRAINT = "constraint"
    PRICE = "price"
    ARITHMETIC = "arithmetic"


@dataclass(frozen=True)
class Implied:
    """The range in which an unpublished input must lie. `None` is no bound on that side."""

    name: str
    label: Words
    low: float | None
    high: float | None
    unit: str = ""

    @classmethod
    def of(cls, unknown: Unknown, values: Interval) -> "Implied":
        return cls(unknown.name, unknown.label, float(values.low), float(values.high), unknown.unit)


@dataclass(frozen=True, eq=False)
class Check:
    """One statement of the official record, held against what we can compute.

    It claims that `official` is equal to, at most or at least `computed`. Nobody sets the verdict:
    it follows from these fields.
    """

    id: str
    """Stable and readable: the family, then dotted parts, as in `prices.energy.08`."""
    title: Words
    official: Quantity | None = None
    computed: Quantity | None = None
    sense: Sense = "equal"
    unit: str = ""
    implied: tuple[Implied, ...] = ()
    missing: tuple[str, ...] = ()
    """The unpublished data that would settle it: each a `Need`, or an id of the case's own."""
    detail: Words | None = None
    """A sentence or two on the method or the result."""
    cites: tuple[Citation, ...] = ()
    """Places in the text besides the figures' own, such as the rule's."""
    gaps: tuple[str, ...] = ()
    """The refs of cells that it lacks, and that are therefore not among its figures."""
    kind: Kind = Kind.ARITHMETIC
    scan_defect: bool = False
    """No family sets these two: `audit.run` derives them, since they depend on the case."""

    @property
    def family(self) -> str:
        return self.id.partition(".")[0]

    @cached_property
    def figures(self) -> tuple[Figure, ...]:
        """The figures on both sides, the official side first."""
        sides = [side for side in (self.official, self.computed) if side is not None]
        return tuple(dict.fromkeys(figure for side in sides for figure in side.figures))

    @property
    def sources(self) -> tuple[Citation, ...]:
        cited = [*(figure.citation for figure in self.figures), *self.cites]
        return tuple(dict.fromkeys(citation for citation in cited if citation))

    @cached_property
    def origin(self) -> Origin:
        return Origin.weakest(s.origin for s in (self.official, self.computed) if s is not None)

    @cached_property
    def shortfall(self) -> Fraction | None:
        """Official less computed, beyond what rounding explains. Zero where they agree."""
        if self.official is None or self.computed is None:
            return None
        if any(isinstance(figure, Illegible) for figure in self.figures):
            return None
        official, computed = self.official.range, self.computed.range
        if self.sense != "at_least" and official.low > computed.high:
            return official.low - computed.high
        if self.sense != "at_most" and official.high < computed.low:
            return official.high - computed.low
        return Fraction(0)

    @property
    def agrees(self) -> bool:
        return self.shortfall == 0 and not self._misprinted_twin

    @property
    def circular(self) -> bool:
        """True if a corrected figure owes its reading to this very check."""
        own = {self.id, *(figure.ref for figure in self.figures)}
        return any(
            figure.origin is Origin.CORRECTED and own.issuperset(figure.support)
            for figure in self.figures
        )

    @cached_property
    def against_itself(self) -> bool:
        """True if the official figures stand on both sides, so that any values would do."""
        official, computed = self.official, self.computed
        if official is None or computed is None:
            return False
        if any(isinstance(part, Computed) for part in official.walk()):
            return False
        own = official.figures
        shared = bool(own) and set(own).issubset(computed.figures)
        return shared and cancels(own, official - computed)

    @cached_property
    def could_fail(self) -> bool:
        """True if no input was free to follow the official figure."""
        if self.official is None or self.computed is None:
            return False
        return next(free_inputs(self.official, self.computed), None) is None

    @cached_property
    def shared_evidence(self) -> str | None:
        """Names what a consistent check shows only together with others, and counts as one with."""
        if self.verdict is not Verdict.CONSISTENT or self.computed is None:
            return None
        return next((part.name for part in self.computed.walk() if isinstance(part, Fit)), None)

    @cached_property
    def verdict(self) -> Verdict:
        if self.shortfall is None or self.against_itself:
            return Verdict.UNVERIFIABLE
        if not self.agrees:
            return Verdict.UNVERIFIABLE if self._rests_on_a_guess else Verdict.DISCREPANCY
        if self.circular:
            return Verdict.UNVERIFIABLE
        if self.origin.published:
            return Verdict.REPRODUCED
        return Verdict.CONSISTENT if self.could_fail else Verdict.UNVERIFIABLE

    @property
    def standing(self) -> Standing:
        return Defect.SCAN if self.scan_defect else self.verdict

    @cached_property
    def waits_on(self) -> tuple[str, ...]:
        """The refs of the cells that keep it unverifiable, as `cases/gaps.py` writes them."""
        if self.verdict is not Verdict.UNVERIFIABLE:
            return ()
        if self.gaps:
            return self.gaps
        sides = [side for side in (self.official, self.computed) if side is not None]
        lost = [part.name for side in sides for part in side.unknowns if "/" in part.name]
        own = self.official.figures if self.official and self.against_itself else ()
        mended = [f for f in self.figures if self.circular and f.origin is Origin.CORRECTED]
        guessed = [figure for figure in self.figures if not figure.origin.published]
        return tuple(dict.fromkeys([*lost, *(f.ref for f in (*own, *mended, *guessed) if f.ref)]))

    @property
    def waiting(self) -> Words | None:
        """The first of `waits_on`, in a phrase."""
        refs, more = ", ".join(self.waits_on[:_MOST_NAMED]), len(self.waits_on) - _MOST_NAMED
        return msg("missing.and_more", refs=refs, count=more) if more > 0 else refs or None

    def with_ranges(self) -> "Check":
        """This check with the range of each unknown in its formula, or else of our own value."""
        official, ours = self.official, self.computed
        if self.implied or official is None or ours is None:
            return self
        ranges = [
            Implied.of(unknown, values)
            for unknown in dict.fromkeys(leaves(ours))
            if isinstance(unknown, Unknown)
            and self.sense == "equal"
            and (values := implied_range(ours, unknown, official.range))
        ]
        low, high = float(ours.range.low), float(ours.range.high)
        own = Implied(OUR_RESULT, msg("unpublished.computed"), low, high, self.unit)
        return replace(self, implied=tuple(ranges or [own]))

    def left_open(self, why: Words, *missing: str) -> "Check":
        """This check with our side marked as an assumption, which neither accuses nor clears."""
        ours = self.computed
        if ours is None:
            return self
        if not isinstance(ours, Computed):
            ours = Computed(msg("missing.our_reading"), ours.range, (ours,))
        ours = replace(ours, inputs=(*ours.inputs, Fit("reading")), at_best=Origin.ASSUMED)
        return replace(self, computed=ours, detail=why, missing=missing)

    @property
    def _rests_on_a_guess(self) -> bool:
        """True if some input is one value out of many possible, so another might have agreed.

        An `Unknown` is no guess: it stands for all its admissible values at once.
        """
        return any(
            (isinstance(part, Figure) and not part.origin.published)
            or (isinstance(part, Computed) and not part.at_best.published)
            for side in (self.official, self.computed)
            if side is not None
            for part in side.walk()
        )

    @property
    def _misprinted_twin(self) -> bool:
        """44.8 and 44.9 touch at 44.85, but one number does not round both ways."""
        a, b = self.official, self.computed
        return (
            self.sense == "equal"
            and isinstance(a, Figure)
            and isinstance(b, Figure)
            and a.decimals == b.decimals
            and Fraction(a.digits) != Fraction(b.digits)
        )


def tally(checks: Iterable[Check]) -> dict[Standing, int]:
    """How many pieces of evidence have each standing. A defect of our scan is no discrepancy."""
    found = Counter(check.standing for check in _pieces(checks))
    return {standing: found[standing] for standing in STANDINGS}


def tally_by_kind(checks: Iterable[Check]) -> dict[Kind, dict[Standing, int]]:
    """The tally of each kind. Together they make the tally of all."""
    pieces = _pieces(checks)
    return {kind: tally(check for check in pieces if check.kind is kind) for kind in Kind}


def _pieces(checks: Iterable[Check]) -> list[Check]:
    """One check for each piece of evidence: of those that share one, the weightiest."""
    lightest_first = sorted(checks, key=lambda check: -list(Kind).index(check.kind))
    return list({check.shared_evidence or check: check for check in lightest_first}.values())
