"""Whether a technical offer may take part (CNEE-146-2023, sections 4.3, 4.4 and 6.1.2)."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Literal, TypeAlias

from cotejo.cases.case import Case
from cotejo.cases.tables.admission import AdmissionRule, Rule
from cotejo.cases.tables.tender import Offer
from cotejo.errors import InputError, illegible_cells
from cotejo.market.admission import energy, form, guarantee
from cotejo.market.admission.finding import Finding
from cotejo.market.admission.technical_offer import TechnicalOffer, technical_offers
from cotejo.messages import msg

Status: TypeAlias = Literal["admitted", "rejected", "to_clarify", "incomplete"]

_RULES: dict[Rule, Callable[[TechnicalOffer, AdmissionRule], Iterator[Finding]]] = {
    "stated": form.stated,
    "contract": form.contract,
    "fuel": form.fuel,
    "start": form.start,
    "end": form.end,
    "term": form.term,
    "distance": form.distance,
    "mw_decimals": form.mw_decimals,
    "energy_decimals": form.energy_decimals,
    "energy_tables": form.energy_tables,
    "no_energy_tables": form.no_energy_tables,
    "renewable_months": form.renewable_months,
    "guarantee": guarantee.amount,
    "guarantee_months": guarantee.months_in_force,
    "guarantee_form": guarantee.form,
    "annual_load_factor": energy.annual_load_factor,
    "monthly_load_factor": energy.monthly_load_factor,
    "hourly_max": energy.hourly_max,
    "peak_band": energy.peak_band,
    "intermediate_band": energy.intermediate_band,
    "valley_band": energy.valley_band,
    "fuel_in_peak": energy.fuel_in_peak,
    "fuel_share": energy.fuel_share,
    "full_output": energy.full_output,
    "coherent_energy": energy.coherent_energy,
}
# Where an offer's tables disagree with each other, the board asks it to explain (section 6.1.2).
_ONLY_TO_CLARIFY: tuple[Rule, ...] = ("coherent_energy", "full_output")


@dataclass(frozen=True, eq=False)
class Ruling:
    """What the rules say of one offer."""

    offer: Offer
    findings: tuple[Finding, ...]

    @property
    def breaches(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.met is False)

    @property
    def untested(self) -> tuple[Finding, ...]:
        return tuple(finding for finding in self.findings if finding.met is None)

    @property
    def status(self) -> Status:
        if any(breach.rule.rule not in _ONLY_TO_CLARIFY for breach in self.breaches):
            return "rejected"
        if self.breaches:
            return "to_clarify"
        return "incomplete" if self.untested else "admitted"


def admit(case: Case) -> list[Ruling]:
    """Each offer, held against every rule of the case that binds its technology and contract."""
    rules = case.rows(AdmissionRule)
    return [
        Ruling(offer.row, tuple(finding for rule in rules for finding in _findings(offer, rule)))
        for offer in technical_offers(case)
    ]


def _findings(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """A rule that needs an illegible cell is untested."""
    name = rule.rule
    try:
        if name == "contract" or offer.bound_by(rule):
            yield from _RULES[name](offer, rule)
    except InputError as error:
        yield Finding(rule, None, msg("illegible.rule", cell=illegible_cells(error)[0].ref))
