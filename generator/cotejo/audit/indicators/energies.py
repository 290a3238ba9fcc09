"""The printed energies, against the MW that must deliver them, the demand and each other."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from cotejo.audit.cheapest.claims import named
from cotejo.audit.check import Check, Verdict
from cotejo.audit.constraints.applying import statements
from cotejo.audit.constraints.statement import Statement
from cotejo.audit.indicators.bounded import Bounded
from cotejo.audit.indicators.legible import or_open
from cotejo.audit.indicators.volumes import UnpublishedError, Volumes
from cotejo.audit.record import published
from cotejo.cases import gaps
from cotejo.cases.columns import Month
from cotejo.cases.missing import Need
from cotejo.cases.tables.outcome import AwardedEnergy, Indicator
from cotejo.cases.tables.tender import Offer
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import Words, msg


def checks(bounded: Bounded) -> Iterator[Check]:
    volumes = bounded.volumes
    record, seen = volumes.record, set[Figure]()
    caps = [each for each in statements(record) if each.row.rule == "energy_within_mw"]
    for offer in record.winners:
        if energy := record.energy_mwh(offer):
            seen.add(energy)
            blank = _blank(f"offer_energy.{offer.id}", _title([offer.id]), energy)
            yield from or_open(blank, partial(_of_offer, bounded, offer, blank, caps))
    for row in volumes.case.rows(AwardedEnergy):
        title = msg("indicators.monthly_energy", offers=list(row.applies_to))
        blank = Check(f"indicators.monthly_energy.{row.id}", title, unit="MWh")
        yield from or_open(blank, partial(_by_month, bounded, row))
    for indicator in volumes.case.rows(Indicator):
        if (energy := published(indicator.energy_mwh)) and energy not in seen:
            seen.add(energy)
            blank = _blank(f"energy.{indicator.id}", _title(list(indicator.applies_to)), energy)
            yield from or_open(blank, partial(_of_set, bounded, indicator, blank))


def _of_offer(
    bounded: Bounded, offer: Offer, blank: Check, caps: list[Statement]
) -> Iterator[Check]:
    if _is_constrained(bounded.volumes, offer, caps):
        return
    check = bounded.check(blank, "energy", [offer.id]) or blank
    is_open = check.verdict is Verdict.UNVERIFIABLE
    yield (_beyond_its_mw(bounded.volumes, offer, blank) if is_open else None) or check


def _is_constrained(volumes: Volumes, offer: Offer, caps: list[Statement]) -> bool:
    """True if the family `constraints` holds its energy to its monthly MW, or to its profile."""
    monthly = volumes.by_month(offer)
    if monthly is None:
        return False
    return any(cap.binds(offer) for cap in caps) or (
        offer.surely.sells_energy
        and all(
            volumes.profile(offer, month) and volumes.record.bound(offer, "max_mw", month)
            for month in map(Month, monthly)
        )
    )


def _beyond_its_mw(volumes: Volumes, offer: Offer, blank: Check) -> Check | None:
    """That no profile tops its MW is our premise, so this accuses nobody."""
    try:
        check = replace(blank, computed=volumes.mw_hours([offer]), sense="at_most")
    except UnpublishedError:
        return None
    if check.agrees:
        return None
    check = check.left_open(msg("indicators.beyond_its_mw"), Need.TECHNICAL_OFFERS)
    return replace(check, gaps=tuple(gaps.profile(volumes.case, offer)))


def _of_set(bounded: Bounded, indicator: Indicator, blank: Check) -> Iterator[Check]:
    members, doubtful = named(bounded.volumes.record, indicator.applies_to)
    yield (None if doubtful else bounded.check(blank, "energy", members)) or blank


def _by_month(bounded: Bounded, row: AwardedEnergy) -> Iterator[Check]:
    """One check for the row: its first month that is out of range, or else its total."""
    record, offers = bounded.volumes.record, list(row.applies_to)
    months, id = record.case.months, f"monthly_energy.{row.id}"
    cells = {
        m: cell
        for m, month in enumerate(months)
        if (cell := published(record.cell(row.table, row.id, month)))
    }
    if not cells:
        return
    members, doubtful = named(record, row.applies_to)
    title = msg("indicators.monthly_energy", offers=offers)
    blank = _blank(id, title, total(cells.values()))
    if doubtful:
        yield blank
        return

    def in_month(m: int) -> Check:
        return _blank(id, msg("indicators.energy_in", offers=offers, when=months[m]), cells[m])

    beyond = bounded.first_beyond(in_month, members, cells)
    yield beyond or bounded.check(blank, "energy", members, list(cells)) or blank


def _title(offers: list[str]) -> Words:
    return msg("indicators.energy", offers=offers)


def _blank(id: str, title: Words, official: Quantity) -> Check:
    missing, detail = (Need.DISPATCH,), msg("indicators.unbounded")
    return Check(f"indicators.{id}", title, official, unit="MWh", missing=missing, detail=detail)
