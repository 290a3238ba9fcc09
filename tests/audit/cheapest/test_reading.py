"""What each table of a case becomes in the statement. The tender is of May and June 2026."""

import math

import pytest

from cotejo.audit.cheapest.prices import unknown
from cotejo.audit.cheapest.statement import UNLISTED, Reader
from cotejo.audit.record import Record
from cotejo.cases.load import load_case
from cotejo.cases.missing import Need
from support.auction import WITHDRAWS, write_auction
from support.cases import write_case

TABLES = {
    "offers": "id,contract,fuel,min_mw,max_mw\na,OC,renewable,2,8",
    "bids": "offer,capacity_price,energy_price\na,5,50",
    "demand": "hour,all\n" + "\n".join(f"{hour},10" for hour in range(24)),
}
BOTH = (0, 1)


def statement(tmp_path, end="2026-06", **tables):
    header = {"end": end, "numbers": {"decimal": "."}, "rules": {"capacity_step": "month"}}
    return Reader(Record(load_case(write_case(tmp_path, header, **TABLES | tables)))).statement()


@pytest.mark.parametrize(
    ("tables", "expected"),
    [
        (
            {"awards": "offer,mean_mw,energy_mwh,monomic,mean_capacity_price\na,6.0,900,57,5.0"},
            [
                ("mean_mw", BOTH, 5.95, 6.05),
                ("energy", BOTH, 899.5, 900.5),
                ("monomic", BOTH, 56.5, 57.5),
                ("capacity_price", BOTH, 4.95, 5.05),
            ],
        ),
        (
            {"awarded_mw": "offer,2026-05,2026-06\na,6.0,4.0"},
            [("mw", (0,), 5.95, 6.05), ("mw", (1,), 3.95, 4.05)],
        ),
        ({"awarded_totals": "id,applies_to,2026-06\nt,OC,4.0"}, [("mw", (1,), 3.95, 4.05)]),
        ({"awarded_energy": "id,applies_to,2026-05\nt,OC,70"}, [("energy", (0,), 69.5, 70.5)]),
        (
            {
                "figures": "id,value,unit\nf,40,%",
                "indicators": "id,kind,applies_to,value,energy_mwh\n"
                "f,plant_factor,OC,ref:figures/f,900",
            },
            [("plant_factor", BOTH, 0.395, 0.405), ("energy", BOTH, 899.5, 900.5)],
        ),
        (
            {
                "distributors": "id\nx\ny",
                "distributor_requests": "distributor,item,unit,all\n"
                + "".join(f"{id},{item},%,50\n" for id in "xy" for item in ("capacity", "energy")),
                "distributor_results": "distributor,item,2026-05\nx,energy,10\ny,energy,20\n"
                "x,monomic,50\ny,monomic,60",
            },
            [
                ("energy", (0,), 29, 31),
                ("cost", (0,), 9.5 * 49.5 + 19.5 * 59.5, 10.5 * 50.5 + 20.5 * 60.5),
            ],
        ),
    ],
)
def test_each_printed_figure_is_a_claim_as_wide_as_its_rounding(tmp_path, tables, expected):
    claims = statement(tmp_path, **tables).claims
    assert [(each.kind, tuple(each.months), each.low, each.high) for each in claims] == expected
    assert all(each.members == {"a"} for each in claims)


def test_an_offer_is_on_offer_from_its_start_to_its_end(tmp_path):
    offers = (
        "id,contract,fuel,max_mw,start,end\na,OC,renewable,8,2026-06,\nb,OC,renewable,8,,2026-05"
    )
    assert [each.months for each in statement(tmp_path, offers=offers).terms.sources] == [[1], [0]]


@pytest.mark.parametrize(
    ("contract", "most", "tables", "expected"),
    [
        ("OC", "8", {}, (0.5, 0.5)),
        ("DCC", "8", {"missing": "id\ntechnical_offers"}, (0.5, math.inf)),
        ("OC", "2", {"missing": "id\ntechnical_offers"}, (2, 2)),
    ],
)
def test_a_profile_is_a_share_of_the_most_mw(tmp_path, contract, most, tables, expected):
    offers = f"id,contract,fuel,max_mw\na,{contract},renewable,{most}"
    profiles = "offer,hour,all\n" + "".join(f"a,{hour},4\n" for hour in range(24))
    (source,) = statement(tmp_path, offers=offers, profiles=profiles, **tables).terms.sources
    assert (source.unit.low[0, 0], source.unit.high[0, 0]) == expected
    assert not source.unit.printed or source.unit.digits[0, 0] == expected[0]


@pytest.mark.parametrize(("mwh", "expected"), [(5_000, 5_000), (6_000, math.inf)])
def test_a_monthly_limit_counts_only_below_what_the_profile_gives(tmp_path, mwh, expected):
    # 8 MW give 5,952 MWh in May.
    (source,) = statement(tmp_path, monthly_energy=f"offer,all\na,{mwh}").terms.sources
    assert source.monthly_energy.high[0] == expected


@pytest.mark.parametrize(
    ("printed", "expected"), [("50", (50, 50)), ("60", (50, 60.5)), ("40", (39.5, 50))]
)
def test_a_bid_and_a_printed_price_that_differ_may_each_be_right(tmp_path, printed, expected):
    found = statement(tmp_path, awards=f"offer,energy_price,mean_mw\na,{printed},6")
    (source,) = found.terms.sources
    assert (source.energy_price.low[0, 0], source.energy_price.high[0, 0]) == expected


def test_an_unknown_is_below_zero_only_if_it_has_a_sign():
    assert unknown(Need.BIDS).range.low == 0 > unknown(Need.BIDS, signed=True).range.low


def test_an_offer_of_no_stated_type_may_have_any_price_of_capacity(tmp_path):
    (source,) = statement(tmp_path, offers=TABLES["offers"].replace("OC", "")).terms.sources
    assert (source.capacity_price.low[0], source.capacity_price.high[0]) == (0, math.inf)


@pytest.mark.parametrize(
    ("fuel", "bid", "tables"),
    [
        ("renewable", "energy_price,om\na,5,46,4", {}),
        (
            "bunker",
            "ctung,om\na,5,2,4",
            {"parameters": "name,value\nbunker_price,23\nindex_growth,0"},
        ),
    ],
)
def test_an_index_or_a_forecast_that_is_lacking_leaves_later_years_open(
    tmp_path, fuel, bid, tables
):
    offers, bids = TABLES["offers"].replace("renewable", fuel), f"offer,capacity_price,{bid}"
    (source,) = statement(tmp_path, "2027-05", offers=offers, bids=bids, **tables).terms.sources
    assert source.capacity_price.high[0] == 5
    assert list(source.energy_price.high[[0, 11, 12], 0]) == [50, 50, math.inf]


@pytest.mark.parametrize(
    ("tables", "expected"),
    [
        ({}, ()),
        ({"bids": TABLES["bids"].replace("50", "?")}, ("bids",)),
        ({"offers": TABLES["offers"].replace("2,8", "2,?")}, ("technical_offers",)),
        ({"limits": "id,applies_to,sense,all\ncap,OC,at_most,?"}, ("evaluation_inputs",)),
        (
            {
                "limits": "id,applies_to,sense,all\ncap,OC,at_most,9",
                "missing": "id\nevaluation_inputs",
            },
            ("evaluation_inputs",),
        ),
        ({"demand": TABLES["demand"].replace("23,10", "23,?")}, (Need.DEMAND,)),
        (
            {
                "limits": "id,applies_to,sense,all\ncap,OC,at_most,9",
                "missing": "id\nvirtual_offers",
            },
            ("virtual_offers",),
        ),
    ],
)
def test_each_unknown_input_names_the_document_that_holds_it(tmp_path, tables, expected):
    assert statement(tmp_path, **tables).lacking == expected


def test_virtual_offers_are_those_listed_and_one_more_if_some_are_missing(tmp_path):
    listed = "id,kind,capacity_price,energy_price\nv,coupled,20,200"
    found = statement(tmp_path, virtual_offers=listed, missing="id\nvirtual_offers")
    prices = {each.id: each.capacity_price.high[0] for each in found.terms.sources if each.virtual}
    assert prices == {"v": 20, UNLISTED: math.inf}


def test_a_winner_with_one_illegible_month_has_still_won(tmp_path):
    found = statement(tmp_path, awarded_mw="offer,2026-05,2026-06\na,6.0,?")
    assert (found.winners, found.undecided) == ({"a"}, set())


def test_a_load_factor_is_printed_in_per_cent(tmp_path):
    found = statement(tmp_path, parameters="name,value\nmin_annual_load_factor,60")
    assert found.terms.rules.min_annual_load_factor == 0.6


def _read(path):
    return Reader(Record(load_case(path))).statement().terms


@pytest.mark.parametrize(("awards", "expected"), [("a,5\nb,5", "abd"), ("a,5\nc,5", "abcd")])
def test_an_offer_that_left_the_auction_is_no_rival_unless_it_won(tmp_path, awards, expected):
    # `t` left in round 3, and `c` before the final.
    path = write_auction(tmp_path, bids={(5, "c"): WITHDRAWS}, awards=f"offer,mean_mw\n{awards}")
    assert [each.id for each in _read(path).sources if not each.virtual] == list(expected)


def test_a_limit_is_scaled_to_the_mw_that_the_auction_announced(tmp_path):
    # Two offers of 5 MW at a competition factor of 1.8 leave 10 ÷ 1.8 MW in the highest month.
    limits = "id,applies_to,sense,2026-05,2026-06\ncapacity,OC cap,equal,10,8"
    virtual = "id,kind,capacity_price,energy_price\ncap,decoupled,1,200"
    final = {2: {"reduction": "", "final": "yes"}}
    path = write_auction(tmp_path, final, last=2, ids="ab", limits=limits, virtual_offers=virtual)
    assert list(_read(path).quotas[0].mw.low) == pytest.approx([10 / 1.8, 8 / 1.8], abs=0.01)
