"""One solve of a tender, with how it compares with the official award."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from cotejo.audit.resolve.matches import Match
from cotejo.audit.solved import Solved
from cotejo.award.tender import Array


@dataclass(frozen=True, eq=False)
class Run:
    """What the report shows of a re-solve."""

    solved: Solved
    matches: Mapping[str, tuple[Match, ...]]
    """By what is compared: `winners`, `mean_mw`, `monthly_mw`, `energy`, `indicators`."""
    official_mw: Mapping[str, Array] = field(default_factory=dict)
    official_cost: float | None = None
    """In US$, under this run's inputs."""
