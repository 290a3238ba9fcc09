"""The bid guarantee (garantía de sostenimiento de la oferta; CNEE-146-2023, section 4.4)."""

import calendar
import datetime
from collections.abc import Iterator

from cotejo.cases.tables.admission import AdmissionRule, Guarantee
from cotejo.market.admission.finding import Finding, compared, lacking, unless
from cotejo.market.admission.technical_offer import TechnicalOffer


def amount(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """So many dollars for each MW of the maximum offered or, for an EG, installed."""
    given = offer.guarantee
    if not offer.case.rows(Guarantee):
        yield lacking(rule, "guarantees")
    elif given is None:
        yield unless(rule, True)
    elif offer.max_mw and rule.value:
        usd = given.amount / given.exchange_rate if given.exchange_rate else given.amount
        yield compared(rule, (usd, "at_least", offer.max_mw * rule.value), "US$")


def months_in_force(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """A deposit does not expire; a letter of credit must outlast the offer."""
    given = offer.guarantee
    if given and given.submitted and given.expires and rule.value:
        months = whole_months(given.submitted, given.expires)
        yield compared(rule, (months, "at_least", rule.value), "months")
    elif given and given.form != "deposit":
        yield lacking(rule, "dates")


def form(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    if offer.guarantee and offer.guarantee.form:
        yield unless(rule, offer.guarantee.form not in rule.allowed)
    elif offer.guarantee:
        yield lacking(rule, "form")


def whole_months(first: datetime.date, last: datetime.date) -> int:
    """The months from `first` to `last`, both days included.

    >>> whole_months(datetime.date(2023, 7, 26), datetime.date(2024, 1, 25))
    6
    """
    months = 12 * (last.year - first.year) + last.month - first.month
    ends_month = last.day == calendar.monthrange(last.year, last.month)[1]
    if ends_month:
        return max(0, months + (first.day == 1))
    return max(0, months - (last.day + 1 < first.day))
