"""Where a number comes from."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum


class Origin(StrEnum):
    """How far a number can be trusted, strongest first."""

    PRINTED = "printed"
    CORRECTED = "corrected"
    INFERRED = "inferred"
    ASSUMED = "assumed"

    @property
    def published(self) -> bool:
        return self in (Origin.PRINTED, Origin.CORRECTED)

    @classmethod
    def weakest(cls, origins: Iterable["Origin"]) -> "Origin":
        return max(origins, key=list(cls).index, default=cls.PRINTED)


@dataclass(frozen=True, slots=True)
class Citation:
    """A place in an official text. `document` is the text's file name without `.txt`."""

    document: str
    line: int | None = None
    section: str = ""
    last_line: int | None = None
    """Set where the scan broke one row over several lines."""
