"""An official award as a release package of the Open Contracting Data Standard 1.1.

It holds published figures only: nothing inferred, assumed or re-solved.
"""

import datetime
import json
import uuid
from collections.abc import Iterator
from contextlib import suppress
from typing import Any, TypeAlias

from cotejo.cases.case import Case
from cotejo.cases.periods import days_in
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError
from cotejo.figures import Figure
from cotejo.messages import say
from cotejo.publish.clock import build_time
from cotejo.report.draft import draft_banner

Json: TypeAlias = dict[str, Any]

_GUATEMALA = "-06:00"
_CONTRACTS = {
    "DCC": "Capacity with a must-take hourly profile (diferencias con curva de carga)",
    "OC": "Capacity with energy at the buyer's option (opción de compra)",
    "EG": "Energy as generated, with no firm capacity (energía generada)",
    "SP": "Capacity with no energy (solo potencia)",
}


def release_package(case: Case, draft: bool = False) -> Json:
    release = _release(case)
    if draft:
        release["tender"]["title"] = f"{draft_banner()} · {case.name}"
    digest = uuid.uuid5(uuid.NAMESPACE_URL, json.dumps(release))
    return {
        "uri": digest.urn,
        "version": "1.1",
        "publisher": {"name": "Cotejo, an independent transcription and not the official record"},
        "publishedDate": build_time().isoformat(),
        "releases": [release],
    }


def _release(case: Case) -> Json:
    header, offers = case.header, case.by_key(Offer)
    awards = [award for award in case.rows(Award) if award.won]
    roles: dict[str, list[str]] = {}
    for role, names in (
        ("buyer", header.buyers),
        ("tenderer", [offer.company for offer in offers.values()]),
        ("supplier", [offers[award.offer].company for award in awards]),
    ):
        for name in filter(None, dict.fromkeys(names)):
            roles.setdefault(name, []).append(role)
    parties = {name: {"id": f"party-{n}", "name": name} for n, name in enumerate(roles, 1)}
    date = header.document.date if header.document else None
    tender = {
        "id": case.id,
        "title": case.name,
        "description": say(header.summary, "en"),
        "status": "complete",
        "contractPeriod": _period(header.start, header.end),
        "tenderers": [parties[name] for name in parties if "tenderer" in roles[name]],
        "documents": list(_documents(case)),
    }
    release = {
        "ocid": f"ocds-cotejo-{case.id}",
        "id": f"{case.id}-award",
        "date": _midnight(date) if date else build_time().isoformat(),
        "tag": ["award"],
        "initiationType": "tender",
        "language": "en",
        "parties": [parties[name] | {"roles": roles[name]} for name in parties],
        # The standard has room for one buyer; several are named among the parties alone.
        "buyer": parties.get(header.buyers[0]) if len(header.buyers) == 1 else None,
        "tender": _filled(tender),
        "awards": [_award(case, award, offers[award.offer], parties) for award in awards],
    }
    return _filled(release)


def _documents(case: Case) -> Iterator[Json]:
    if document := case.header.document:
        yield _filled(
            {
                "id": document.id,
                "documentType": "evaluationReports",
                "title": document.reference or document.id,
                "datePublished": _midnight(document.date) if document.date else None,
                "language": "es",
            }
        )


def _award(case: Case, award: Award, offer: Offer, parties: dict[str, dict[str, str]]) -> Json:
    by_period = case.by_key(AwardedMw).get(offer.id)
    items = [
        _item("mw", "MW awarded, as a mean over the months on offer", "MW", award.mean_mw),
        *(
            _item(f"mw-{period}", f"MW awarded in the period {period}", "MW", mw)
            for period, mw in (by_period.values.items() if by_period else ())
        ),
        _item("capacity", "Capacity, at the price bid", "kW-month", None, award.capacity_price),
        _item(
            "energy",
            "Energy, at the price evaluated for the award",
            "MWh",
            award.energy_mwh,
            award.energy_price,
        ),
    ]
    period = None
    with suppress(InputError):  # its months may be illegible
        period = _period(offer.start or case.header.start, offer.end or case.header.end)
    return _filled(
        {
            "id": offer.id,
            "title": offer.label,
            "description": _CONTRACTS.get(offer.contract or ""),
            "status": "active",
            "suppliers": [parties[offer.company]] if offer.company else [],
            "items": [item for item in items if item],
            "contractPeriod": period,
        }
    )


def _item(
    name: str, about: str, unit: str, quantity: Figure | None, price: Figure | None = None
) -> Json:
    """Empty if neither the quantity nor the price was published."""
    how_much, amount = (float(f) if f and f.origin.published else None for f in (quantity, price))
    if how_much is None and amount is None:
        return {}
    value = None if amount is None else {"amount": amount, "currency": "USD"}
    measure = _filled({"name": unit, "value": value})
    return _filled({"id": name, "description": about, "quantity": how_much, "unit": measure})


def _period(first: str, last: str) -> Json:
    return {
        "startDate": f"{first}-01T00:00:00{_GUATEMALA}",
        "endDate": f"{last}-{days_in(last)}T23:59:59{_GUATEMALA}",
    }


def _midnight(day: datetime.date) -> str:
    return f"{day.isoformat()}T00:00:00{_GUATEMALA}"


def _filled(fields: Json) -> Json:
    """In OCDS a null erases an earlier value, so what is unknown is left out."""
    return {key: value for key, value in fields.items() if value not in (None, "", [])}
