"""The list of a data folder's accepted cases, without which a deleted case would go unnoticed."""

import json
from collections.abc import Collection
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from cotejo.audit.gate.divergence import Divergence
from cotejo.audit.gate.stored import FORMAT, read_stored, write_stored

ROSTER_FILE = "accepted.json"


class Roster(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid")

    format: int
    cases: frozenset[str]


def read_roster(folder: Path) -> frozenset[str] | None:
    """The ids. A folder that no release with such a list has accepted gives None."""
    roster = read_stored(folder / ROSTER_FILE, Roster, "list of accepted cases")
    return roster.cases if roster else None


def write_roster(folder: Path, ids: Collection[str]) -> None:
    text = json.dumps({"format": FORMAT, "cases": sorted(ids)}, indent=1)
    write_stored(folder / ROSTER_FILE, f"{text}\n")


def roll_call(folder: Path, present: Collection[str]) -> tuple[list[Divergence], list[Divergence]]:
    """A divergence for each listed case that is gone, and a notice for each that is not listed."""
    listed = read_roster(folder)
    if listed is None:
        none = (
            f"the folder's cases are not listed in {ROSTER_FILE} yet, "
            "so a deletion cannot be noticed until you run `check --accept`."
        )
        return [], [Divergence(folder.resolve().name, "case", "appeared", none)]
    gone = f"it is in {ROSTER_FILE}, and not in the folder. Restore it, or run `check --accept`."
    unlisted = f"it is not in {ROSTER_FILE} yet, so nothing would notice its loss."
    return (
        [Divergence(case, "case", "removed", gone) for case in sorted(listed.difference(present))],
        [Divergence(case, "case", "appeared", unlisted) for case in sorted({*present} - listed)],
    )
