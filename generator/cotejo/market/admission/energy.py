"""Rules on the energy that an offer guarantees (CNEE-146-2023, section 6.1.2).

Each is judged on the month, or the year, that comes nearest to breaking it.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeAlias

from cotejo.cases.periods import month_name, seasonal_year
from cotejo.cases.tables.admission import AdmissionRule, Band
from cotejo.figures import Computed, Figure, Interval, Number, quantity, total
from cotejo.market.admission.finding import Finding, Sense, compared, lacking, unless
from cotejo.market.admission.technical_offer import OfferedMonth, TechnicalOffer
from cotejo.messages import msg

_Sides: TypeAlias = Callable[[OfferedMonth], tuple[Number, Number]]
"""A month's value, and the bound on it."""

# Each of the day's 24 values is bid to two decimals.
_DAILY_ROUNDING_MWH = Interval.of("-0.12", "0.12")


def annual_load_factor(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    years = _years(offer, _with_energy(offer))
    if years and rule.value:
        year = min(years, key=lambda y: _load_factor([month.plain for month in years[y]]))
        energy = total(month.offered_mwh for month in years[year])
        full = total(month.full_output_mwh for month in years[year])
        yield compared(rule, (energy, "at_least", rule.value / 100 * full), "MWh", year=str(year))


def monthly_load_factor(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    months = _with_energy(offer)
    if months and rule.value:
        worst = min(months, key=lambda month: _load_factor([month.plain]))
        least = rule.value / 100 * worst.full_output_mwh
        yield compared(rule, (worst.offered_mwh, "at_least", least), "MWh", month=worst.month)


def hourly_max(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    def sides(month: OfferedMonth) -> tuple[Number, Number]:
        return max(month.hours, key=float), month.max_mw

    return _worst(rule, _with_hours(offer), sides, "at_most", "MW")


def peak_band(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """Every hour of the peak band carries the whole of the maximum MW."""
    peak = offer.band("peak")

    def sides(month: OfferedMonth) -> tuple[Number, Number]:
        return min((month.hours[hour] for hour in peak), key=float), month.max_mw

    if not peak:
        yield lacking(rule, "hourly_bands")
    else:
        yield from _worst(rule, _with_hours(offer), sides, "at_least", "MW", offer.band_edges)


def intermediate_band(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    return _share_off_peak(offer, rule, "intermediate", "at_least")


def valley_band(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    return _share_off_peak(offer, rule, "valley", "at_most")


def fuel_in_peak(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """An offer that combines technologies burns fuel only in the peak band."""
    if not offer.band_edges:
        yield lacking(rule, "hourly_bands")
        return
    outside = sorted(set(offer.row.fuel_hours).difference(offer.band("peak")))
    finding = unless(rule, bool(outside), hours=[f"{hour:02d}:00" for hour in outside])
    yield Finding(rule, finding.met, finding.words, bands=offer.band_edges)


def fuel_share(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """The energy made from fuel, as a share of all that is offered in a year."""

    def sides(months: Sequence[OfferedMonth]) -> tuple[list[Number], list[Number]]:
        burning = [
            (month, [h for h in range(24) if offer.row.source_in(month.month, h) == "fuel"])
            for month in months
        ]
        from_fuel = [month.days * month.daily_mwh(hours) for month, hours in burning if hours]
        return from_fuel, [month.days * month.daily_mwh() for month in months]

    def share(months: Sequence[OfferedMonth]) -> float:
        from_fuel, offered = (sum(map(float, side)) for side in sides([m.plain for m in months]))
        return from_fuel / offered if offered else 0.0

    years = _years(offer, _with_hours(offer))
    if years and rule.value:
        year = max(years, key=lambda y: share(years[y]))
        from_fuel, offered = sides(years[year])
        most = rule.value / 100 * total(offered)
        yield compared(rule, (total(from_fuel), "at_most", most), "MWh", year=str(year))


def full_output(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """A plant with two fuels is taken to guarantee its maximum MW in every hour."""

    def sides(month: OfferedMonth) -> tuple[Number, Number]:
        return month.offered_mwh, month.full_output_mwh

    return _worst(rule, _with_energy(offer), sides, "at_least", "MWh")


def coherent_energy(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """The typical day times the month's days is the month's energy. February may have 29."""

    def days(month: OfferedMonth) -> int:
        choices = (month.days, 28, 29) if month_name(month.month) == "feb" else (month.days,)
        return min(choices, key=lambda count: daily_gap(month.plain, count))

    def daily_gap(month: OfferedMonth, count: int) -> float:
        return abs(float(month.offered_mwh) / count - float(month.daily_mwh()))

    months = [month for month in _with_hours(offer) if month.energy_mwh is not None]
    if months:
        worst = max(months, key=lambda month: round(daily_gap(month.plain, days(month)), 6))
        rounding = Computed(msg("admission.rounding"), _DAILY_ROUNDING_MWH, ())
        from_hours = days(worst) * (quantity(worst.daily_mwh()) + rounding)
        yield compared(rule, (worst.offered_mwh, "equal", from_hours), "MWh", month=worst.month)


def _share_off_peak(
    offer: TechnicalOffer, rule: AdmissionRule, band: Band, sense: Sense
) -> Iterator[Finding]:
    """A band's share of "the rest": the energy outside the peak band."""
    hours, rest, percent = (
        offer.band(band),
        offer.band("intermediate") + offer.band("valley"),
        rule.value,
    )
    if not offer.band_edges or percent is None:
        yield lacking(rule, "hourly_bands")
        return

    def sides(month: OfferedMonth) -> tuple[Number, Number]:
        constant = percent if isinstance(month.max_mw, Figure) else float(percent)
        return month.daily_mwh(hours), constant / 100 * month.daily_mwh(rest)

    yield from _worst(rule, _with_hours(offer), sides, sense, "MWh", offer.band_edges)


def _worst(
    rule: AdmissionRule,
    months: Sequence[OfferedMonth],
    sides: _Sides,
    sense: Sense,
    unit: str,
    bands: tuple[Figure, ...] = (),
) -> Iterator[Finding]:
    def margin(month: OfferedMonth) -> float:
        value, bound = map(float, sides(month.plain))
        return round(value - bound if sense == "at_least" else bound - value, 9)

    if months:
        worst = min(months, key=margin)
        value, bound = sides(worst)
        yield compared(rule, (value, sense, bound), unit, bands, month=worst.month)


def _with_hours(offer: TechnicalOffer) -> list[OfferedMonth]:
    """Whether an offer must give its hours at all is the rule `energy_tables`."""
    return [month for month in offer.months if month.hours]


def _with_energy(offer: TechnicalOffer) -> list[OfferedMonth]:
    return [month for month in offer.months if month.hours or month.energy_mwh is not None]


def _years(offer: TechnicalOffer, known: list[OfferedMonth]) -> dict[int, list[OfferedMonth]]:
    """The distinct seasonal years that are fully known. Part-years count only if none is whole."""
    years: dict[int, list[OfferedMonth]] = {}
    for month, offered in offer.calendar.items():
        years.setdefault(seasonal_year(month), []).append(offered)
    longest, named = max(map(len, years.values()), default=0), {m.month for m in known}
    distinct = {tuple(m.month for m in years[year]): year for year in sorted(years, reverse=True)}
    return {
        year: years[year]
        for months, year in reversed(distinct.items())
        if len(months) == longest and named.issuperset(months)
    }


def _load_factor(months: Sequence[OfferedMonth]) -> float:
    offered = sum(float(month.offered_mwh) for month in months)
    return offered / sum(float(month.full_output_mwh) for month in months)
