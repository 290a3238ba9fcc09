"""Each bound of the range against a hand calculation, on statements written out in full.

The tender is of June, 720 hours, and wants a flat 10 MW. A pair is an interval, and a third number
its printed digits.
"""

import math
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from cotejo.audit.cheapest import ceiling
from cotejo.audit.cheapest.claims import Claim, bind, sides
from cotejo.audit.cheapest.conflict import is_possible
from cotejo.audit.cheapest.floor import floor
from cotejo.audit.cheapest.official import banded_for, official
from cotejo.audit.cheapest.program import ONE, ZERO, Program, total
from cotejo.audit.cheapest.proof import Proof
from cotejo.audit.cheapest.purchases import Price, greatest_excess, purchases
from cotejo.audit.cheapest.rival import rival
from cotejo.audit.cheapest.settled import settled
from cotejo.audit.cheapest.statement import Statement
from cotejo.audit.cheapest.tenders import least_favourable, most_favourable
from cotejo.audit.cheapest.variables import declare_energy, declare_mw, on_hand, on_offer
from cotejo.award import rules
from cotejo.award.rules import Award
from cotejo.award.tender import Offer, Tender, VirtualOffer
from cotejo.award.terms import Quota, Source, Span, Terms

INF = math.inf
RESALE = {"surplus": "resold", "energy_balance": "equal"}


def span(value, shape):
    if not isinstance(value, tuple):
        return Span.of(value, shape)
    if len(value) == 2:
        return Span.between(*value, shape)
    return Span(*(np.full(shape, float(end)) for end in value))


def offer(id, contract="OC", *, kw=5, mwh=50, least=0, most=10, unit=1, limit=INF, months=1):
    like, month, day = Offer(id, "", contract, *[np.zeros(0)] * 5), (months,), (months, 24)
    values = least, most, unit, kw, mwh, limit
    return Source(like, *map(span, values, (month, month, day, month, day, month)))


def virtual(kind="coupled", kw=20, mwh=200, id="v"):
    return Source.of(VirtualOffer(id, kind, kw, mwh), (1, 24))


def quota(members, sense, mw, doubtful=""):
    return Quota(members + sense, frozenset(members), sense, span(mw, (1,)), frozenset(doubtful))


def claim(kind, members, low, high=None, doubtful=""):
    high = low if high is None else high
    return Claim(kind, frozenset(members), (0,), low, high, doubtful=frozenset(doubtful))


def terms(*sources, quotas=(), demand=10, months=1, **settings):
    calendar = ("2026-06", "2026-07")[:months], np.array([30.0, 31.0][:months])
    tender = Tender(*calendar, np.zeros((months, 24)), (), **settings)
    return Terms(tender, span(demand, (months, 24)), sources, tuple(quotas))


def stated(*sources, won, claims=(), **settings):
    """`won` gives each winner's MW."""
    printed = [claim("mw", id, *np.atleast_1d(mw)) for id, mw in won.items()]
    needs = {source.id: frozenset({"bids"}) for source in sources}
    inputs = terms(*sources, **settings)
    return Statement(inputs, (*printed, *claims), frozenset(won), frozenset(), needs, (), False)


def blank(inputs):
    """An award with no variable yet, in which one hour stands for the day."""
    return Award(inputs, [{0: 24}] * len(inputs.rules.months), total, {})


def reach(model, expression):
    ends = (sign * model.maximise(expression * sign, gap=0).bound for sign in (-1, 1))
    return pytest.approx(tuple(ends), abs=1e-4)


def usd(amount):
    return pytest.approx(amount, abs=0.5)


def floor_of(statement):
    return floor(statement, ceiling.admitted(statement).cost, 0.01)


def awarded(**settings):
    """`a` has 4 MW and buys 3, of which it may resell 1. `b` has 6 MW and buys 2."""
    a, b = offer("a", "DCC", kw=(5, 6), mwh=(50, 60)), offer("b", kw=7, mwh=70)
    award = blank(terms(a, b, **settings))
    award.taken.update(a={0: ONE}, b={0: ONE})
    award.mw.update(a={0: 4.0}, b={0: 6.0})
    award.energy.update(a={(0, 0): 3.0}, b={(0, 0): 2.0})
    award.resold.update(a={(0, 0): 1.0} if settings else {})
    return award


@pytest.mark.parametrize(
    ("printed", "resold", "expected"),
    [
        (claim("mw", "a", 0, doubtful="b"), False, (4, 10, 1)),
        (claim("mean_mw", "a", 0), False, (4, 4, 1)),
        (claim("energy", "a", 0, doubtful="b"), False, (2_160, 3_600, 1)),
        (claim("energy", "a", 0), True, (1_440, 2_160, 1)),
        (claim("plant_factor", "ab", 0), False, (3_600, 3_600, 7_200)),
        (claim("capacity_price", "ab", 0), False, (62_000, 66_000, 10_000)),
        (claim("monomic", "a", 0), False, (20_000 + 108_000, 24_000 + 129_600, 2_160)),
        (claim("cost", "b", 0), False, (42_000 + 100_800, 42_000 + 100_800, 1)),
        (claim("monomic", "a", 0), True, (None, None, 1)),
    ],
)
def test_a_figure_is_a_ratio_of_what_the_award_buys(printed, resold, expected):
    award = awarded(surplus="resold") if resold else awarded()
    assert tuple(side and side.constant for side in sides(award, printed)) == expected


@pytest.mark.parametrize(("price", "fits"), [(4.9, False), (5.1, True), (5.9, True), (6.1, False)])
def test_a_figure_binds_only_beyond_what_the_inputs_allow(price, fits):
    model = Program()
    bind(model, awarded(), claim("capacity_price", "a", price))
    assert model.maximise(ZERO).impossible is not fits


def test_what_is_resold_is_not_paid_for():
    bought = purchases(awarded(surplus="resold"))
    amounts = {(p.source, p.of_energy): amount.constant for p, amount in bought.items()}
    assert (amounts["a", False], amounts["a", True]) == (4_000, (3 - 1) * 720)


@pytest.mark.parametrize(
    ("high", "amount", "expected"),
    [(8, 5, 2 * 8), (8, 1, -2 * 6), (INF, 5, None), (6.002, 5, 5 / 8 * 5 * 0.002 + 2 * 6)],
)
def test_an_excess_takes_each_price_at_the_end_that_makes_it_most(high, amount, expected):
    # A doubt of 0.002 gets the chord from 3 fewer units to 5 more, which is 25/8 at 2 more.
    model, price = Program(), Price("a", 0, False, 6, high)
    bought = model.variable(0, 8)
    model.require(bought, "equal", amount)
    excess = greatest_excess(model, {price: bought}, {price: ONE * 3})
    assert (excess and model.maximise(excess, gap=0).bound) == pytest.approx(expected)


def test_an_unknown_price_bounds_an_award_that_buys_less_at_it():
    price = Price("a", 0, False, 6, INF)
    assert greatest_excess(Program(), {price: ONE}, {price: ONE * 3}).constant == -12


DEAR = offer("w", kw=(8, 9), mwh=(70, 71))
CHEAP = {"kw": (5, 6), "mwh": (50, 52)}
SAVING = 1_000 * (8 - 6) + 720 * (70 - 52)
"""On one MW, with the winner at its cheapest and the other at its dearest."""
UNSEEN = offer("u", "DCC", unit=(0.9, 1))
"""A winner that no sure rival can use, so that only a handing over makes a floor."""


def test_a_floor_takes_the_rival_at_its_dearest_and_its_smallest():
    assert floor_of(stated(DEAR, offer("a", **CHEAP, most=(6, 7)), won={"w": 10})) == usd(
        6 * SAVING
    )


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ({}, 4 * SAVING),
        ({"least": 4, "most": 4}, 4 * SAVING),
        ({"least": (3, 4.5)}, 0),
        ({"most": (3.5, 10)}, 0),
        ({"unit": (0.9, 1)}, 0),
        ({"limit": 100_000}, 0),
        ({"kw": (5, 9)}, 0),
        ({"mwh": (50, 71)}, 4 * (2_000 - 720)),
        ({"mwh": (50, 73)}, 0),
        ({"kw": 8, "mwh": 69}, 4 * 720),
    ],
)
def test_a_winner_hands_over_only_to_an_offer_that_surely_could_take_its_place(other, expected):
    # The requirement needs `u`, and 4 MW of `w` run in every hour: 6 of `u` at most leave them 4.
    needed = [quota("u", "at_least", 6)]
    statement = stated(
        DEAR, UNSEEN, offer("a", **CHEAP | other), won={"w": 4, "u": 6}, quotas=needed
    )
    assert floor_of(statement) == usd(expected)


def test_energy_that_must_be_taken_pays_for_dearer_capacity():
    winner, other = offer("w", "DCC", kw=8, mwh=70, unit=0.5), offer("a", kw=9, mwh=60)
    needed = [quota("u", "at_least", 6)]
    statement = stated(winner, UNSEEN, other, won={"w": 4, "u": 6}, quotas=needed, demand=7)
    assert floor_of(statement) == usd(4 * (360 * 10 - 1_000))


def test_the_cheapest_energy_does_not_get_the_mw_if_its_capacity_undoes_the_saving():
    winner, others = (
        offer("w", "DCC", kw=8, mwh=70, unit=0.5),
        (offer("a", kw=12, mwh=60), offer("b", kw=9, mwh=61)),
    )
    needed = [quota("u", "at_least", 6)]
    statement = stated(winner, UNSEEN, *others, won={"w": 4, "u": 6}, quotas=needed, demand=7)
    assert floor_of(statement) == usd(4 * (360 * 9 - 1_000))


def test_nothing_is_saved_on_energy_that_the_winner_may_have_resold():
    # Of a demand of 7 MW, `u` may have met 6.
    sources = offer("w", "DCC", mwh=70), UNSEEN, offer("a", mwh=60)
    needed = [quota("u", "at_least", 6)]
    statement = stated(*sources, won={"w": 4, "u": 6}, quotas=needed, demand=7, **RESALE)
    assert floor_of(statement) == usd(1 * 720 * 10)


@pytest.mark.parametrize(
    ("others", "hourly"),
    [
        ([offer("a", "DCC", kw=0, mwh=65, least=12, most=12)], 10 * 65),
        ([offer("a", kw=0, mwh=50, most=6), virtual(kw=0, mwh=75)], 6 * 50 + 4 * 75),
    ],
)
def test_a_rival_pays_for_its_virtual_offers_and_not_for_what_it_resells(others, hourly):
    winner = offer("w", "DCC", kw=0, mwh=70, least=10)
    quotas = [quota("aw", "at_most", 12)]
    statement = stated(
        winner, *others, won={"w": 10}, claims=[claim("energy", "v", 0)], quotas=quotas, **RESALE
    )
    assert floor_of(statement) == usd(720 * (10 * 70 - hourly))


@pytest.mark.parametrize(
    ("limit", "survives"),
    [
        (quota("ab", "equal", 1), True),
        (quota("a", "at_most", 1), True),
        (quota("a", "at_least", 1), False),
        (quota("b", "at_least", 1), True),
        (quota("b", "at_most", 1), False),
        (quota("ab", "equal", 1, doubtful="b"), False),
    ],
)
def test_a_limit_survives_a_move_of_mw_only_in_its_harmless_direction(limit, survives):
    assert limit.survives("a", "b") is survives


@pytest.mark.parametrize(
    ("lowest", "expected"), [(7, 720 * (7 * 70 - 6 * 10 - 4 * 70)), (6, 720 * 80), (5, 0)]
)
def test_a_rival_must_be_able_to_shed_energy_down_to_the_lowest_demand(lowest, expected):
    # The rival takes 6 MW of `a` and 4 of `w`, against 10 of `w`, which may run only `lowest`.
    block = offer("a", "DCC", kw=0, mwh=10, least=6, most=6)
    statement = stated(
        offer("w", kw=0, mwh=70), block, won={"w": 10}, demand=(lowest, 10), energy_balance="equal"
    )
    assert floor_of(statement) == usd(expected)


def test_the_two_tenders_of_plain_numbers_take_opposite_ends():
    a = offer("a", **CHEAP, least=(1, 2), most=(6, 7), unit=(0.5, 0.8), limit=(100, 200))
    inputs = terms(a, quotas=[quota("a", "equal", (3, 4))], demand=(9, 10))

    def numbers(tender):
        (own,) = tender.offers
        arrays = own.min_mw, own.max_mw, own.capacity_price, own.energy_price, own.profile
        limits = {limit.sense: limit.mw[0] for limit in tender.limits}
        found = [each.flat[0] for each in (*arrays, own.monthly_energy, tender.demand)]
        return pytest.approx([*found, limits["at_least"], limits["at_most"]])

    assert numbers(most_favourable(inputs)) == [1, 7, 5, 50, 5.6, 200, 9, 3, 4]
    assert numbers(least_favourable(inputs)) == [2, 6, 6, 52, 3, 100, 10, 4, 3]
    assert not least_favourable(terms(offer("a", least=(1, 7), most=(6, 7)))).offers


def test_each_digit_in_doubt_is_added_at_the_most_that_it_can_cost():
    a = offer("a", kw=(4.5, 5.5, 5), mwh=(49, 51, 50), most=20, unit=(0.7, 0.9, 0.8))
    found = settled(
        stated(
            a,
            virtual(),
            won={"a": (9.3, 10.5)},
            claims=[claim("energy", "a", 5_759, 5_761), claim("mw", "v", 1.9, 2.2)],
            quotas=[quota("a", "equal", (9.75, 10.25, 10))],
            demand=(9.9, 10.1, 10),
        )
    )
    assert found.reading.objective == usd(50_000 + 720 * 8 * 50 + 2 * 164_000)
    # A MW that is lacking all month comes from the virtual offer, for 20,000 + 720 × 200.
    lacking = 164_000 * (0.2 + 0.5 + 10 * 0.2)  # the demand, the limit and the profile
    own_mw = 0.7 * (5_500 + 164_000) + 0.2 * (20_000 + 164_000)  # to the farther end of each
    prices = 10_000 * 1 + 720 * 8 * 2
    assert (found.slack, found.energy_slack) == usd((lacking + own_mw + prices, 2 * 200))


def test_a_price_in_doubt_counts_only_on_the_energy_that_is_kept():
    a = offer("a", "DCC", mwh=(49, 51, 50), most=20)
    assert settled(stated(a, virtual(), won={"a": 12}, **RESALE)).slack == usd(720 * 10 * 2)


def test_an_award_is_not_settled_while_a_winner_has_no_printed_mw():
    statement = stated(offer("a"), offer("b"), won={"a": 6, "b": 4})
    assert settled(statement).slack == 0
    assert settled(replace(statement, claims=statement.claims[:1])) is None


@pytest.mark.parametrize("contract", ["DCC", "OC"])
@pytest.mark.parametrize(
    ("unit", "share", "mw", "expected"),
    [
        ((0.2, 0.8), 0.5, 0, (0, 0)),
        ((0.2, 0.8), 0.5, 2, (1, 1)),
        ((0.2, 0.8), 0.5, 10, (5, 5)),
        ((0.2, 0.8), 0.3, 6, (0.2 * 6 + 0.1 * 2, 0.2 * 6 + 0.1 * 10)),
        ((0.2, 0.8), 0.7, 6, (0.8 * 6 - 0.1 * 10, 0.8 * 6 - 0.1 * 2)),
        ((0, 2), 1.5, 0, (0, 0)),
        ((0, 2), 1.5, 10, (15, 15)),
    ],
)
def test_a_rival_shares_the_unknown_profile_of_the_official_award(
    contract, unit, share, mw, expected
):
    # The envelope is exact at either limit, 2 or 10 MW.
    statement = stated(offer("a", contract, least=2, unit=unit), virtual(), won={"a": 8}, demand=20)
    own = official(statement, banded_for(statement), completed=True)
    own.program.require(own.on_hand["a"][0, 0], "equal", 8 * share)
    other = rival(own)
    own.program.require(other.mw["a"][0], "equal", mw)
    least, most = expected
    assert reach(own.program, other.energy["a"][0, 0]) == (least * (contract == "DCC"), most)


@pytest.mark.parametrize(
    ("won", "july", "expected"), [(1, 1, (4, 4)), (1, 0, (0, 0)), (0, 1, (0, 0))]
)
def test_mw_are_steady_in_the_months_on_offer_and_none_in_the_others(won, july, expected):
    source, model = offer("a", least=2, most=(0, 10), months=2), Program()
    award, on, chosen = blank(terms(source, months=2)), on_offer(model, source), model.binary()
    declare_mw(model, award, source, chosen, on)
    for variable, value in ((chosen, won), (on[0], 1), (on[1], july), (award.mw["a"][0], 4 * won)):
        model.require(variable, "equal", value)
    assert reach(model, award.mw["a"][1]) == expected
    assert reach(model, award.taken["a"][1]) == (won * july,) * 2


def declared(source, mw, **settings):
    model, award = Program(), blank(terms(source, **settings))
    award.mw["a"] = {0: model.variable(2, 10)}
    model.require(award.mw["a"][0], "equal", mw)
    return model, award


@pytest.mark.parametrize("mw", [2, 5, 10])
def test_a_profile_in_doubt_gives_anything_between_its_ends(mw):
    model, award = declared(source := offer("a", unit=(0.2, 1.5)), mw)
    assert reach(model, on_hand(model, award, source, 0, 0)) == (0.2 * mw, 1.5 * mw)


@pytest.mark.parametrize(
    ("contract", "own", "settings", "expected"),
    [
        ("OC", {}, {}, (0, 12)),
        ("DCC", {}, {}, (1.6, 12)),
        ("DCC", {"unit": 0.5}, {}, (4, 4)),
        ("DCC", {}, {"energy_within_mw": True}, (1.6, 8)),
        ("EG", {}, {"energy_within_mw": True}, (1.6, 10)),
        ("OC", {"limit": (720, 2_160)}, {}, (0, 3)),
        ("DCC", {}, {"min_annual_load_factor": 0.5}, (4, 12)),
        ("DCC", {}, {"min_monthly_load_factor": 0.75}, (6, 12)),
    ],
)
def test_the_energy_of_8_mw_keeps_each_rule(contract, own, settings, expected):
    source = offer("a", contract, **{"unit": (0.2, 1.5)} | own)
    model, award = declared(source, 8, **settings)
    declare_energy(model, award, source)
    assert reach(model, award.energy["a"][0, 0]) == expected


def test_the_rules_alone_hold_a_profile_in_doubt_and_its_resale():
    source = offer("a", "DCC", unit=(0.25, 0.5))
    model, award = declared(source, 8)
    award.energy["a"], award.resold["a"] = ({(0, 0): model.variable()} for _ in range(2))
    model.keep(rules.on_energy(award, source))
    assert reach(model, award.energy["a"][0, 0]) == (2, 4)
    assert reach(model, award.mwh("a", 0, net=True)) == (0, 4 * 720)


@pytest.mark.parametrize(
    ("limit", "fitting"),
    [
        (quota("a", "equal", 4), [4]),
        (quota("a", "equal", (3, 5)), [3, 4, 5]),
        (quota("a", "equal", 4, doubtful="b"), [3, 4]),
        (quota("a", "at_least", (4, 5)), [4, 5, 6]),
        (quota("a", "at_most", (3, 4)), [2, 3, 4]),
    ],
)
def test_an_award_contradicts_a_limit_only_beyond_all_its_doubt(limit, fitting):
    def fits(mw):
        won = {"a": mw, "b": 1}
        return is_possible(stated(offer("a"), offer("b"), won=won, quotas=[limit], demand=0))

    assert list(filter(fits, range(2, 7))) == fitting


A, B = offer("a", kw=0, mwh=50), offer("b", kw=0, mwh=80)
BLOCK = offer("a", "DCC", kw=0, mwh=50)
TWO_VIRTUAL = virtual("capacity"), virtual("decoupled", kw=30, id="x")
METERED = [claim("energy", "a", 720 * 3)]


@pytest.mark.parametrize(
    ("sources", "won", "settings", "hourly", "virtual_mw"),
    [
        ((A, B), {"a": 6, "b": 6}, {}, 6 * 50 + 4 * 80, 0),
        ((A, B), {"a": 6, "b": 6}, {"energy_balance": "equal"}, 6 * 50 + 4 * 80, 0),
        ((A, B), {"a": 6, "b": 9}, {"claims": METERED}, 3 * 50 + 7 * 80, 0),
        ((A, B), {"a": 6, "b": 9}, {"claims": METERED, "energy_balance": "equal"}, 710, 0),
        ((BLOCK, B), {"a": 6, "b": 6}, {}, 6 * 50 + 4 * 80, 0),
        ((BLOCK, B), {"a": 6, "b": 6}, {"demand": 4}, 6 * 50, 0),
        ((BLOCK, B), {"a": 6, "b": 6}, {"demand": 4, "surplus": "resold"}, 4 * 50, 0),
        ((BLOCK, B), {"a": 6, "b": 9}, {"claims": METERED, **RESALE}, 1 * 50 + 9 * 80, 0),
        ((A, virtual()), {"a": 6}, {}, 6 * 50 + 4 * 200, 4),
        # With its MWh printed only as a sum, `a` may have stood idle in some hour.
        ((A, virtual()), {"a": 6}, {"claims": METERED}, 3 * 50 + 7 * 200, 10),
        ((A, *TWO_VIRTUAL), {"a": 6}, {"claims": [claim("mw", "avx", 9)]}, 1_100, 3),
        ((A, virtual("decoupled")), {"a": 6}, {}, 6 * 50 + 4 * 200, 0),
        ((A, virtual("energy")), {"a": 6}, {}, 6 * 50 + 4 * 200, 0),
        ((A, virtual()), {"a": 6}, {"quotas": [quota("av", "at_least", 13)]}, 1_100, 7),
        ((A, virtual()), {"a": 6}, {"quotas": [quota("av", "at_least", 7)]}, 1_100, 4),
        ((A, virtual()), {"a": 6}, {"claims": [claim("mw", "v", 12)]}, 1_100, 12),
        ((A, *TWO_VIRTUAL), {"a": 6}, {"quotas": [quota("avx", "at_least", 9)]}, 1_100, 3),
    ],
)
def test_what_no_figure_speaks_of_is_bought_at_least_cost(
    sources, won, settings, hourly, virtual_mw
):
    most = ceiling.dearest(stated(*sources, won=won, **settings)).bound
    assert most == usd(720 * hourly + 20_000 * virtual_mw)


def test_with_no_waste_an_option_meets_just_what_the_printed_energy_leaves():
    statement = replace(stated(A, B, won={"a": 6, "b": 9}, claims=METERED), wasteful=False)
    assert ceiling.dearest(statement).bound == usd(720 * (3 * 50 + 7 * 80))


@pytest.mark.parametrize("contract", ["DCC", "OC"])
def test_a_mean_hour_still_allows_what_the_peak_needs(contract):
    # `a` gives 6 MW, the mean of 2 and 10, so `b` truly runs 2 on average. The bound is the chord
    # from 4 MW too many to 10 too few.
    first = offer("a", contract, mwh=50, unit=2)
    statement = stated(first, B, won={"a": 3, "b": 9}, demand=np.repeat([2, 10], 12))
    own = official(statement, banded_for(statement).averaged(), completed=True)
    assert reach(own.program, own.award.energy["b"][0, 0]) == (0, 4 * 10 / 14)


@pytest.mark.parametrize(("cap", "expected"), [(9, 3), (30, 10)])
def test_mw_that_cost_nothing_go_up_to_the_peak_or_to_their_cap(cap, expected):
    sources = A, virtual("energy"), virtual("decoupled", mwh=300, id="x")
    statement = stated(*sources, won={"a": 6}, quotas=[quota("av", "at_most", cap)])
    own = official(statement, banded_for(statement), completed=True)
    assert reach(own.program, own.award.mw["v"][0]) == (expected, expected)


def test_an_option_within_its_mw_leaves_the_rest_to_the_next():
    big = offer("a", kw=0, mwh=50, unit=(0.5, 2))
    statement = stated(big, B, won={"a": 6, "b": 9}, energy_within_mw=True)
    own = official(statement, banded_for(statement), completed=True)
    assert reach(own.program, own.award.energy["b"][0, 0]) == (4, 7)


@pytest.mark.parametrize(("price", "expected"), [((55, 80), (4, 6)), ((61, 80), (4, 4))])
def test_options_whose_prices_overlap_may_have_run_in_either_order(price, expected):
    options = offer("a", mwh=(50, 60)), offer("b", mwh=price)
    statement = replace(stated(*options, won={"a": 6, "b": 6}), in_order=True)
    own = official(statement, banded_for(statement), completed=True)
    assert reach(own.program, own.award.energy["b"][0, 0]) == expected


@pytest.mark.parametrize("jointly", [True, False])
def test_a_ceiling_takes_the_winner_at_its_dearest_and_the_rival_at_its_cheapest(
    jointly, monkeypatch
):
    monkeypatch.setattr(ceiling, "_MOST_CELLS", 100 * jointly)
    found = ceiling.ceiling(stated(DEAR, offer("a", **CHEAP), won={"w": 10}), 0.01, gap=0)
    assert (found.bound, found.reached) == usd((10 * (1_000 * 4 + 720 * 21),) * 2)


def test_the_least_cost_gives_up_the_gap_that_the_solver_left(monkeypatch):
    monkeypatch.setattr(ceiling, "cheapest", lambda _: SimpleNamespace(objective=200, gap=0.1))
    assert ceiling.least_cost(terms(A)) == pytest.approx(180)


def test_two_awards_are_bounded_together_up_to_so_many_cells(monkeypatch):
    monkeypatch.setattr(ceiling, "_MOST_CELLS", 3)
    assert ceiling.is_small(stated(A, B, won={}))
    assert not ceiling.is_small(stated(A, B, won={}, demand=np.repeat([2, 10], 12)))


def test_one_reading_pins_each_figure_as_near_its_digits_as_that_award_allows():
    price = claim("capacity_price", "a", 5.2, 5.6)
    statement = stated(offer("a", kw=(5, 6)), won={"a": (9, 10)}, claims=[price], demand=1)
    read = ceiling.as_read(statement, ceiling.admitted(statement)).claims
    for pinned, value in zip(read, (9, 5.4), strict=True):
        assert pinned.low < pinned.high
        assert (pinned.low, pinned.high) == pytest.approx((value, value), abs=5e-8)


def test_an_award_contradicts_a_minimum_only_below_its_lowest_reading():
    def fits(mw):
        return is_possible(stated(offer("a", least=(3, 5)), won={"a": mw}, demand=0))

    assert list(filter(fits, (2, 3, 10, 11))) == [3, 10]


def test_a_winner_is_on_offer_in_some_month_and_may_be_in_all():
    statement = replace(
        stated(offer("a", most=(0, 10), months=2), won={}, months=2, demand=0),
        winners=frozenset("a"),
    )
    own = official(statement, banded_for(statement), completed=False)
    assert reach(own.program, own.on["a"][0] + own.on["a"][1]) == (1, 2)


def test_an_idle_virtual_offer_meets_no_demand():
    statement = stated(A, virtual(), won={"a": 6})
    assert is_possible(statement)
    assert not is_possible(replace(statement, idle=frozenset("v")))


def test_the_terms_give_every_span_that_they_hold():
    inputs = terms(A, quotas=[quota("a", "equal", 4)])
    own = A.min_mw, A.max_mw, A.unit, A.capacity_price, A.energy_price, A.monthly_energy
    assert set(inputs.spans()) == {inputs.demand, inputs.quotas[0].mw, *own}


@pytest.mark.parametrize(
    ("searched", "expected"),
    [
        (INF, 720 * (6 * 50 + 4 * 70) + 400 + 720 * 4 * 2 + 142 - 720 * 10 * 50),
        (1_000, 1_000 + 400 + 142),
    ],
)
def test_a_settled_ceiling_adds_every_doubt_to_the_lower_of_two_bounds(
    searched, expected, monkeypatch
):
    # At the least, `w` gave 20 MWh more than its 2,880 in order of price, each US$20 dearer. The
    # 2 MWh in doubt may cost US$71 each, and `b` would have sold everything at US$50.
    sources = A, offer("b", kw=0), offer("w", kw=0, mwh=(69, 71, 70))
    claims = [claim("energy", "w", 2_900, 2_902)]
    statement = stated(*sources, won={"a": 6, "w": 6}, claims=claims)
    proof = Proof(SimpleNamespace(case=None, statement=lambda: statement))
    monkeypatch.setattr(proof, "_found", lambda *_: searched)
    monkeypatch.setattr(ceiling, "_MOST_CELLS", 0)
    assert proof.ceiling(statement) == usd(expected)
