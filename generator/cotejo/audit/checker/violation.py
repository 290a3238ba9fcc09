"""A broken rule, and where it is broken most."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from cotejo.award.tender import Array

Rule: TypeAlias = Literal[
    "negative",
    "max_mw",
    "min_mw",
    "steady_mw",
    "limit",
    "energy_balance",
    "must_take",
    "energy_within_profile",
    "energy_within_mw",
    "no_energy",
    "resale",
    "monthly_energy",
    "annual_load_factor",
    "monthly_load_factor",
    "awarded",
    "mean_mw",
    "energy_mwh",
    "capacity_cost",
    "energy_cost",
    "objective",
]
Sense: TypeAlias = Literal["equal", "at_most", "at_least"]

# Solvers hold a constraint to about a millionth; the finest printed figure is a kW.
_ABSOLUTE = 1e-5
_RELATIVE = 1e-7


@dataclass(frozen=True)
class Violation:
    """`value` should be `sense` `bound`, and is not. `subject` is an offer's or a limit's id."""

    rule: Rule
    subject: str
    value: float
    sense: Sense
    bound: float
    month: str | None = None
    hour: int | None = None

    def __str__(self) -> str:
        name = f"{self.rule}[{self.subject}]" if self.subject else self.rule
        month = f" in {self.month}" if self.month else ""
        hour = "" if self.hour is None else f" at {self.hour:02d}:00"
        relation = self.sense.replace("_", " ").replace("equal", "equal to")
        return f"{name}{month}{hour}: {self.value:.10g} should be {relation} {self.bound:.10g}"


@dataclass(frozen=True)
class Judge:
    """Compares one subject's numbers, by month or by hour, with their bounds."""

    months: tuple[str, ...]
    subject: str = ""

    def require(
        self, rule: Rule, value: Array | float, sense: Sense, bound: Array | float
    ) -> Iterator[Violation]:
        """The worst breach, if any. A bound that is not finite binds nothing."""
        values, bounds = np.broadcast_arrays(np.asarray(value, float), np.asarray(bound, float))
        binds = np.isfinite(bounds)
        bounds = np.where(binds, bounds, 0.0)
        over = values - bounds
        excess = {"at_most": over, "at_least": -over, "equal": np.abs(over)}[sense]
        excess = np.where(binds, excess - _ABSOLUTE - _RELATIVE * np.abs(bounds), 0.0)
        excess = np.where(np.isfinite(values), excess, np.inf)
        if (excess > 0).any():
            place = np.unravel_index(excess.argmax(), excess.shape)
            month = self.months[place[0]] if place else None
            hour = int(place[1]) if len(place) > 1 else None
            found, allowed = float(values[place]), float(bounds[place])
            yield Violation(rule, self.subject, found, sense, allowed, month, hour)
