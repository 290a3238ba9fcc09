"""The printed energies, against the MW that must deliver them, the demand and each other."""

from collections.abc import Iterator

from cotejo.audit.cheapest.claims import named
from cotejo.audit.check import Check
from cotejo.audit.indicators.bounded import Bounded
from cotejo.audit.record import published
from cotejo.cases.missing import Need
from cotejo.cases.tables.outcome import AwardedEnergy, Indicator
from cotejo.figures import Figure, Quantity, total
from cotejo.messages import Words, msg


def checks(bounded: Bounded) -> Iterator[Check]:
    volumes = bounded.volumes
    record, seen = volumes.record, set[Figure]()
    for offer in record.winners:
        if energy := record.energy_mwh(offer):
            seen.add(energy)
            # With its MW by month, the family `constraints` makes this test.
            if volumes.by_month(offer) is None:
                blank = _blank(f"offer_energy.{offer.id}", _title([offer.id]), energy)
                yield bounded.check(blank, "energy", [offer.id]) or blank
    for row in volumes.case.rows(AwardedEnergy):
        yield from _by_month(bounded, row)
    for indicator in volumes.case.rows(Indicator):
        if (energy := published(indicator.energy_mwh)) and energy not in seen:
            seen.add(energy)
            members, doubtful = named(record, indicator.applies_to)
            blank = _blank(f"energy.{indicator.id}", _title(list(indicator.applies_to)), energy)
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
