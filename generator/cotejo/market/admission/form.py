"""Rules on what an offer states and which tables it files (CNEE-146-2023, 4.3 and 6.1.2)."""

from collections.abc import Iterable, Iterator
from decimal import Decimal

from cotejo.cases.periods import covers, months_between
from cotejo.cases.tables.admission import AdmissionRule
from cotejo.cases.tables.tender import Availability, MonthlyEnergy, Offer, Profile
from cotejo.errors import InputError
from cotejo.figures import Figure, Illegible
from cotejo.market.admission.finding import Finding, compared, lacking, unless
from cotejo.market.admission.technical_offer import TechnicalOffer
from cotejo.messages import msg


def stated(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """Table 1 gives the contract, the fuel or renewable resource, and the maximum MW."""
    row = offer.row
    row.require_legible("contract", "fuel")
    entries = {
        "contract": row.contract,
        "fuel": row.fuel,
        "resource": row.fuel != "renewable" or set(row.resources) - {"storage"},
        "max_mw": offer.max_mw and float(offer.max_mw),
    }
    blank = [msg(f"admission.entry.{name}") for name, entry in entries.items() if not entry]
    yield unless(rule, bool(blank), entries=blank)


def contract(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """Each row opens contracts to some technologies. One row speaks for them all."""
    offer.row.require_legible("contract", "fuel")
    rows = [r for r in offer.case.rows(AdmissionRule) if r.rule == "contract"]
    opening = [row for row in rows if _opens_to(offer, row)]
    chosen = offer.row.contract
    allowing = [row for row in opening if chosen in row.allowed]
    # Without its fuel, an offer is known to break the rule only if no row allows its contract.
    decidable = offer.row.fuel or not any(chosen in row.allowed for row in rows)
    if chosen and decidable and rule is (allowing or opening or rows)[0]:
        allowed = list(dict.fromkeys(name for row in opening for name in row.allowed))
        yield unless(rule, not allowing, chosen=chosen, allowed=allowed or ["—"])


def _opens_to(offer: TechnicalOffer, rule: AdmissionRule) -> bool:
    """A mix of renewable sources may also take a contract that is open to every one of them."""
    sources = set(offer.row.resources) - {"storage", "distributed"}
    all_named = offer.row.fuel == "renewable" and sources and sources.issubset(rule.technologies)
    return offer.bound_by(rule) or bool(all_named)


def fuel(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    offer.row.require_legible("fuel")
    if offer.row.fuel:
        yield unless(rule, offer.row.fuel not in rule.allowed, chosen=offer.row.fuel)


def start(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    yield unless(rule, offer.start not in rule.allowed, chosen=offer.start, allowed=rule.allowed)


def end(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """An offer with no end of its own runs for as long as the tender does."""
    if last := offer.row.end:
        yield unless(rule, last not in rule.allowed, chosen=last, allowed=rule.allowed)


def term(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    if offer.row.end and rule.value:
        months = len(months_between(offer.start, offer.row.end))
        yield compared(rule, (months, "equal", 12 * rule.value), "months")


def distance(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    yield unless(rule, offer.row.distance_km is None)


def mw_decimals(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    rows: list[Offer | Availability] = [offer.row, *offer.availability.values()]
    yield _decimals(rule, (mw for row in rows for mw in (row.min_mw, row.max_mw) if mw))


def energy_decimals(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    rows: list[Profile | MonthlyEnergy | None] = [*offer.profile, offer.monthly_energy]
    yield _decimals(rule, (mwh for row in rows if row for mwh in row.values.values()))


def _decimals(rule: AdmissionRule, figures: Iterable[Figure]) -> Finding:
    """Trailing zeros may be left out, or added: a spreadsheet does both."""
    most = int(float(rule.value or 0))
    given = list(figures)
    finer = (f for f in given if f.digits.partition(".")[2][most:].strip("0"))
    first = next(finer, None)
    if first is None and (unread := [f.cell for f in given if isinstance(f, Illegible)]):
        raise InputError(*unread)
    return unless(rule, first is not None, figure=first and Decimal(first.digits), count=most)


def energy_tables(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """The monthly energy and the typical day, for every month of supply."""
    tables = {
        MonthlyEnergy.table: [m.month for m in offer.months if m.energy_mwh is None],
        Profile.table: [m.month for m in offer.months if not m.hours],
    }
    for table, blank in tables.items():
        if table not in offer.case.tables:
            yield lacking(rule, table)
        else:
            name = msg(f"admission.entry.{table}")
            yield unless(rule, bool(blank), table=name, month=min(blank, default=""))


def no_energy_tables(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    yield unless(rule, bool(offer.profile or offer.monthly_energy))


def renewable_months(offer: TechnicalOffer, rule: AdmissionRule) -> Iterator[Finding]:
    """The renewable months of the offer's worst year, counted over twelve months from its start."""
    first_year, month = int(offer.start[:4]), offer.start[5:]
    counts = []
    for year in range(first_year, first_year + max(1, len(offer.calendar) // 12)):
        twelve = months_between(f"{year}-{month}", f"{year + 1}-{month}")[:12]
        counts.append(sum(covers(offer.row.renewable_months, each) for each in twelve))
    if rule.value:
        yield compared(rule, (min(counts), "at_least", rule.value), "months")
