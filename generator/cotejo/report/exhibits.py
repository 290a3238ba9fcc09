"""A case's exhibits: the charts that every tender has, and what each module of `parts` adds."""

import importlib
import pkgutil
from collections.abc import Iterable
from dataclasses import dataclass

from cotejo.audit.run import Audit
from cotejo.errors import while_legible
from cotejo.messages import msg
from cotejo.report import parts
from cotejo.report.charts.bidders import bidder_charts
from cotejo.report.charts.dispatch import dispatch_charts
from cotejo.report.charts.months import award_by_month
from cotejo.report.charts.supply import supply_charts
from cotejo.report.document import Block, Section
from cotejo.report.outcome import outcome


@dataclass(frozen=True)
class Exhibits:
    charts: tuple[Section, ...]
    """For the overview."""
    bidders: tuple[Section, ...]
    analyses: tuple[Section, ...]

    @property
    def all(self) -> tuple[Section, ...]:
        return (*self.charts, *self.bidders, *self.analyses)


def exhibits(audit: Audit) -> Exhibits:
    """One that would take an illegible cell is left out."""
    modules = sorted(module.name for module in pkgutil.iter_modules(parts.__path__))
    analyses = tuple(
        section
        for name in modules
        for section in while_legible(
            importlib.import_module(f"{parts.__name__}.{name}").parts, audit
        )
    )
    charts = (
        *_section("supply", "supply", while_legible(supply_charts, audit)),
        *_section("award-months", "months", while_legible(award_by_month, audit)),
        *_section(
            "dispatch",
            "dispatch" if outcome(audit).run else "demand",
            while_legible(dispatch_charts, audit),
        ),
    )
    if audit.case.header.kind == "settlement":
        # It has none of a tender's charts, so its contracts open it.
        charts = tuple(section for section in analyses if section.id == "contract-list")
        analyses = tuple(section for section in analyses if section not in charts)
    return Exhibits(
        charts, _section("bidders", "bidders", while_legible(bidder_charts, audit)), analyses
    )


def _section(id: str, name: str, blocks: Iterable[Block]) -> tuple[Section, ...]:
    made = tuple(blocks)
    return (Section(id, msg(f"report.{name}.section"), made),) if made else ()
