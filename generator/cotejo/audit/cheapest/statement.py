"""The one statement of a tender's record: its inputs as intervals, and its figures as claims.

It takes nothing for granted. `premises.py` adds what a ceiling needs beyond it.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from cotejo.audit.cheapest.claims import Claim, claims, named
from cotejo.audit.cheapest.offers import Offers
from cotejo.audit.cheapest.prices import ANY, Ends, Priced, Prices, ends, span, unpublished_cells
from cotejo.audit.record import Record, published
from cotejo.audit.verified import verified
from cotejo.award import tender as model
from cotejo.award.rounds.outcome import RoundResult
from cotejo.award.rounds.replay import replay
from cotejo.award.terms import Quota, Source, Span, Terms
from cotejo.cases.missing import Need, is_listed
from cotejo.cases.periods import covers, days_in
from cotejo.cases.tables.admission import rejected_offers
from cotejo.cases.tables.auction import Round, RoundBid
from cotejo.cases.tables.outcome import Award, AwardedMw
from cotejo.cases.tables.tender import Bid, Limit, Offer, VirtualOffer
from cotejo.errors import InputError, NoOptimumError
from cotejo.figures import Figure
from cotejo.market.demand import typical_day
from cotejo.market.reading import Reading

UNLISTED = "(unlisted)"
"""The id of a virtual offer that the case knows of and does not list."""
_LOAD_FACTORS = "min_annual_load_factor", "min_monthly_load_factor"
_AUCTION_FACTORS = "competition_factor", "quota_factor"


@dataclass(frozen=True, eq=False)
class Statement:
    terms: Terms
    claims: tuple[Claim, ...]
    winners: frozenset[str]
    undecided: frozenset[str]
    """Offers of which the record does not say whether they won."""
    price_needs: Mapping[str, frozenset[str]]
    """By source, the data for want of which its prices are in doubt."""
    unlisted: tuple[Need, ...]
    """Offers or limits of which the case lists nothing, though it says that they exist."""
    hidden_rules: bool
    """True if a limit or a rule may exist that is not stated. It could only bar rivals."""
    wasteful: bool = True
    """Whether printed MWh may include options bought beyond the demand."""
    in_order: bool = False
    """Whether options ran in order of price, even those that a printed total covers."""
    idle: frozenset[str] = frozenset()
    """Virtual offers that supply the official award no energy."""

    def changed(self, change: Callable[[Source], Source]) -> "Statement":
        return self.with_terms(sources=tuple(map(change, self.terms.sources)))

    def with_terms(self, **parts: object) -> "Statement":
        return replace(self, terms=replace(self.terms, **parts))  # type: ignore[arg-type]

    def at_digits(self) -> "Statement":
        """With each rounded input as printed. A printed cost may need another value of a price."""
        prices = (span for s in self.suppliers for span in (s.capacity_price, s.energy_price))
        moved = any(((span.low < span.high) & ~np.isnan(span.digits)).any() for span in prices)
        return replace(self.without_costs() if moved else self, terms=self.terms.at_digits())

    def without_costs(self) -> "Statement":
        return replace(self, claims=tuple(claim for claim in self.claims if not claim.on_cost))

    @property
    def suppliers(self) -> list[Source]:
        """The sources that may be in the official award."""
        ids = self.winners | self.undecided
        return [source for source in self.terms.sources if source.virtual or source.id in ids]

    @cached_property
    def lacking(self) -> tuple[str, ...]:
        """The data for want of which some input is in doubt by more than its rounding."""
        found: list[str] = [*self.unlisted]
        for source in self.terms.sources:
            if not (source.capacity_price.printed and source.energy_price.printed):
                found += self.price_needs[source.id]
            technical = source.min_mw, source.max_mw, source.unit, source.monthly_energy
            found += [Need.TECHNICAL_OFFERS] * (not all(each.printed for each in technical))
        for quota in self.terms.quotas:
            found += [Need.EVALUATION_INPUTS] * (not quota.mw.printed)
            found += [Need.TECHNICAL_OFFERS] * bool(quota.doubtful - {UNLISTED})
        found += [Need.EVALUATION_INPUTS] * self.hidden_rules
        found += [Need.DEMAND] * (not self.terms.demand.printed)
        return tuple(need for need in Need if need in found)


class Reader:
    """Reads a case into its statement."""

    def __init__(self, record: Record) -> None:
        self.record, self.case, self.offers = record, record.case, Offers(record)
        self.shape = len(self.case.months), model.HOURS
        self.claims = claims(record)

    @property
    def has_award(self) -> bool:
        """An award to nobody is one too."""
        return bool(self.record.winners or self.claims or self.case.rows(Award))

    @cached_property
    def _final(self) -> RoundResult | None:
        if any(row.final for row in self.case.rows(Round)):
            try:
                return replay(self.case, verified).rounds[-1]
            except (InputError, NoOptimumError):  # then the log's own checks say why
                logged = (*self.case.rows(Round), *self.case.rows(RoundBid))
                if unread := [cell for row in logged for cell in row.illegible]:
                    raise InputError(*unread) from None  # the final terms may be any
        return None

    @cached_property
    def _entrants(self) -> list[tuple[Offer, tuple[Span, Span]]]:
        """An offer that was not admitted, or that left a logged auction, is no rival."""
        out = rejected_offers(self.case)
        if self._final:
            out |= self.case.by_key(Offer).keys() - self._final.bids.keys()
        out -= {offer.id for offer in self.record.winners}
        offers = sorted(self.case.rows(Offer), key=lambda offer: offer.id)
        return [(offer, self.offers.limits(offer)) for offer in offers if offer.id not in out]

    def prices(self, *, steady: bool) -> dict[str, Priced]:
        prices = Prices(self.record, steady)
        bids: Mapping[str, Bid] = self._final.bids if self._final else self.case.by_key(Bid)
        return {
            offer.id: prices.of(offer, bids.get(offer.id), np.flatnonzero(most.high).tolist())
            for offer, (_, most) in self._entrants
        }

    def statement(self) -> Statement:
        case, prices = self.case, self.prices(steady=False)
        real = [self.offers.source(o, limits, prices[o.id]) for o, limits in self._entrants]
        virtual = list(self._virtual_offers())
        needs = {each.id: frozenset[str]({Need.VIRTUAL_OFFERS}) for each in virtual}
        for offer, _ in self._entrants:
            no_contract = {Need.TECHNICAL_OFFERS} if offer.contract is None else set()
            needs[offer.id] = prices[offer.id].needs | no_contract
        quotas = tuple(map(self._quota, case.rows(Limit)))
        hidden = is_listed(case, Need.EVALUATION_INPUTS)
        unlisted = {
            Need.BIDS: is_listed(case, Need.BIDS),
            Need.EVALUATION_INPUTS: hidden and not quotas,
        }
        factors = filter(None, map(case.parameter, _LOAD_FACTORS))
        return Statement(
            Terms(self._rules(), self._demand(), (*real, *virtual), quotas),
            () if self._anyone_may_have_won else self.claims,
            *self._winners,
            needs,
            tuple(need for need, lacks in unlisted.items() if lacks),
            hidden or not all(map(published, factors)),
        )

    @cached_property
    def _winners(self) -> tuple[frozenset[str], frozenset[str]]:
        """Those that won, and those of which the record does not say."""
        case, record = self.case, self.record
        table = case.tables.get(AwardedMw.table)
        cells = {key: row.cells.values() for key, row in table.rows.items()} if table else {}
        won = {id for id, row in cells.items() if any(published(c) and float(c) for c in row)}
        won.update(record.awards)
        unread = {id for id, row in cells.items() if not all(map(published, row))}
        unread |= {row.offer for row in case.rows(Award) if not published(row.mean_mw)}
        if not case.rows(Award):
            # MW by period say nothing of other periods, nor of an offer that guarantees none.
            shown = table.columns if table and cells else ()
            unshown = [month for month in case.months if not covers(shown, month)]
            unread |= {
                offer.id
                for offer in case.rows(Offer)
                if not offer.surely.firm or any(record.on_offer(offer, m) for m in unshown)
            }
        return frozenset(won), frozenset(unread - won)

    @property
    def _anyone_may_have_won(self) -> bool:
        """True if the winners are not named, and offers exist that the case does not list."""
        named = self.case.rows(Award) or (self._winners[0] and not self._winners[1])
        return is_listed(self.case, Need.BIDS) and not named

    @property
    def _has_unlisted_source(self) -> bool:
        return is_listed(self.case, Need.VIRTUAL_OFFERS) or self._anyone_may_have_won

    def _rules(self) -> model.Tender:
        case, rules = self.case, self.case.header.rules
        annual, monthly = (float(published(case.parameter(n)) or 0) / 100 for n in _LOAD_FACTORS)
        return model.Tender(
            case.months,
            np.array([days_in(month) for month in case.months], float),
            np.zeros(self.shape),
            (),
            capacity_step=rules.capacity_step
            if "capacity_step" in rules.model_fields_set
            else "month",
            energy_balance=rules.energy_balance,
            surplus=rules.surplus,
            energy_within_mw=rules.energy_within_mw,
            min_annual_load_factor=annual,
            min_monthly_load_factor=monthly,
        )

    def _demand(self) -> Span:
        read, days = Reading(self.case, unpublished_cells(self.case)), dict[object, list[Ends]]()

        def day(month: str) -> list[Ends]:
            try:
                hours = typical_day(read, month)
            except InputError:
                return [ANY] * model.HOURS
            key = days_in(month), *(figure for mw in hours for figure in getattr(mw, "figures", ()))
            if key not in days or any(getattr(mw, "unknowns", ()) for mw in hours):
                days[key] = list(map(ends, hours))
            return days[key]

        return span([day(month) for month in self.case.months])

    def _virtual_offers(self) -> Iterator[Source]:
        final = self.case.tables[Round.table].rows[self._final.row.key].cells if self._final else {}
        for row in sorted(self.case.rows(VirtualOffer), key=lambda row: row.id):
            capacity = published(final.get("virtual_capacity_price", row.capacity_price))
            energy = published(final.get("virtual_energy_price", row.energy_price))
            yield self._virtual(model.VirtualOffer(row.id, row.kind), capacity, energy)
        if self._has_unlisted_source:
            yield self._virtual(model.VirtualOffer(UNLISTED, "decoupled"), None, None)

    def _virtual(
        self, like: model.VirtualOffer, capacity: Figure | None, energy: Figure | None
    ) -> Source:
        def price(figure: Figure | None, charged: bool, shape: tuple[int, ...]) -> Span:
            printed = published(figure)
            value = ends(0) if not charged else ends(printed) if printed else ANY
            return span(np.broadcast_to(value, (*shape, 3)))

        return replace(
            Source.of(like, self.shape),
            capacity_price=price(capacity, like.traits.firm, self.shape[:1]),
            energy_price=price(energy, like.traits.sells_energy, self.shape),
        )

    def _quota(self, row: Limit) -> Quota:
        members, doubtful = named(self.record, row.applies_to)
        announced = self._announced(row)
        read = partial(self.record.cell, row.table) if announced else self.record.limit
        cells = [read(row.id, month) for month in self.case.months]
        mw = np.array([(math.inf,) * 3 if c is None else _cell(c) for c in cells])
        if announced and (applies := np.isfinite(mw[:, 0])).any():
            # A limit that varies by month is scaled so that its highest month has the MW announced.
            digits = mw[applies, 2:]
            shape = digits / digits.max() if digits.max() else digits + 1
            with np.errstate(invalid="ignore"):
                mw[applies] = shape * announced
            mw[np.isnan(mw[:, :2]).any(axis=1)] = ANY
        unlisted = {UNLISTED} if self._has_unlisted_source else set()
        return Quota(row.id, members, row.sense, span(mw), doubtful | unlisted)

    def _announced(self, limit: Limit) -> Ends | None:
        """The limit in an auction's final round, if the auction sets it."""
        if not self._final or (mw := self._final.limits_mw.get(limit.id)) is None:
            return None
        rounds = self.case.tables[Round.table].rows.values()
        cells = [row.cells[limit.id] for row in rounds if limit.id in row.cells]
        if not cells:
            factors = list(filter(None, map(self.case.parameter, _AUCTION_FACTORS)))
            known = all(map(published, factors)) and not (factors and self.record.limits_withheld)
            return ends(mw) if known else ANY
        # A figure that repeats the limit tendered is no rounding of a cut.
        uncut = published(cells[-1]) and mw == max(map(float, limit.values.values()))
        return ends(mw) if uncut else _cell(cells[-1])


def _cell(cell: Figure | str) -> Ends:
    figure = published(cell)
    return ends(figure) if figure else ANY
