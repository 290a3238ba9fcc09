"""What one rule says of one offer."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

from cotejo.cases.tables.admission import AdmissionRule
from cotejo.figures import Figure, Number, Quantity, quantity
from cotejo.messages import Words, msg

Sense: TypeAlias = Literal["equal", "at_most", "at_least"]


@dataclass(frozen=True, eq=False)
class Comparison:
    """The offer's `value` must be `sense` the rule's `bound`."""

    value: Quantity
    sense: Sense
    bound: Quantity
    unit: str

    @property
    def holds(self) -> bool:
        value, bound = self.value.range, self.bound.range
        too_high = self.sense != "at_least" and value.low > bound.high
        too_low = self.sense != "at_most" and value.high < bound.low
        return not (too_high or too_low)


@dataclass(frozen=True, eq=False)
class Finding:
    rule: AdmissionRule
    met: bool | None
    """None if the case lacks the data to tell."""
    words: Words = ""
    """What was found, or what is lacking."""
    comparison: Comparison | None = None
    bands: tuple[Figure, ...] = ()
    """The edges of the hourly bands, where it depends on them."""

    @property
    def cited(self) -> Words:
        """The finding, with its clause."""
        assumed = not all(edge.origin.published for edge in self.bands)
        key = "admission.cited_with_assumed_bands" if assumed else "admission.cited"
        return msg(key, section=self.rule.section, finding=self.words)


def lacking(rule: AdmissionRule, what: str) -> Finding:
    rule_name = msg(f"admission.rule.{rule.rule}")
    words = msg("admission.lacking", rule=rule_name, what=msg(f"admission.lacking.{what}"))
    return Finding(rule, None, words)


def unless(rule: AdmissionRule, fault: bool, **fields: object) -> Finding:
    """A rule that is met unless there is a `fault`, which `fields` then describe."""
    return Finding(rule, not fault, msg(f"admission.fault.{rule.rule}", **fields) if fault else "")


def compared(
    rule: AdmissionRule,
    claim: tuple[Number, Sense, Number],
    unit: str,
    bands: tuple[Figure, ...] = (),
    **fields: object,
) -> Finding:
    value, sense, bound = claim
    comparison = Comparison(quantity(value), sense, quantity(bound), unit)
    constant = rule.value.digits if rule.value else ""
    words = msg(
        f"admission.found.{rule.rule}",
        value=float(value),
        bound=float(bound),
        constant=constant,
        **fields,
    )
    return Finding(rule, comparison.holds, words, comparison, bands)
