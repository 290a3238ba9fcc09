"""What fails the gate."""

from dataclasses import dataclass
from typing import Any, Literal

from cotejo.audit.plain import source_records
from cotejo.figures import Citation

_LINES_SHOWN = 8


@dataclass(frozen=True)
class Divergence:
    """A difference from the baseline, or a figure that its citation or evidence does not bear.

    A notice has the same fields.
    """

    case: str
    id: str
    """A check's id, or a figure's ref."""
    kind: Literal[
        "verdict",
        "value",
        "appeared",
        "vanished",
        "figure",
        "citation",
        "evidence",
        "baseline",
        "removed",
    ]
    message: str
    old: str | None = None
    new: str | None = None
    sources: tuple[Citation, ...] = ()

    def __str__(self) -> str:
        lines = [f"{self.case}: {self.id}: {self.message}"]
        lines += [
            f"  {side}: {text}" for side, text in (("old", self.old), ("new", self.new)) if text
        ]
        if cited := source_records(self.sources):
            numbers = ", ".join(str(source["line"]) for source in cited[:_LINES_SHOWN])
            more = ", …" * (len(cited) > _LINES_SHOWN)
            lines.append(f"  see: {cited[0]['document']}, line {numbers}{more}")
        return "\n".join(lines)

    def record(self) -> dict[str, Any]:
        return vars(self) | {"sources": source_records(self.sources)}
