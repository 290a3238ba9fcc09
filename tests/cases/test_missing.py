import pytest

from cotejo.audit.check import Verdict
from cotejo.audit.plain import check_record
from cotejo.audit.run import audit
from cotejo.cases.catalogue import find_cases
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from cotejo.cases.missing import Need, described
from cotejo.cases.tables import known_tables
from cotejo.messages import say
from cotejo.report.working import working
from support.cases import audited, bundled, refusal, write_case


@pytest.mark.parametrize("case", [path.name for path in find_cases(None)])
def test_every_open_check_of_a_bundled_case_names_data_and_a_holder(case):
    found = audited(case)
    held = {row.id for row in found.missing if row.holder and row.what.es and row.settles.es}
    for check in found.checks:
        assert held.issuperset(check.missing)
        assert check.missing or check.verdict is not Verdict.UNVERIFIABLE


def test_a_case_rewords_a_known_id_adds_its_own_and_gets_the_rest_by_default(tmp_path):
    rows = "id,holder,what_en,settles_en\nbids,EEGSA,,\nminutes,Junta,The minutes.,Who bid."
    case = load_case(write_case(tmp_path, missing=rows))
    bids, minutes, hours = described(case, [Need.HOURLY_DATA, Need.BIDS])
    assert (bids.holder, minutes.what.en, hours.holder) == ("EEGSA", "The minutes.", "AMM")
    assert bids.what.es.startswith("Las ofertas económicas finales")


@pytest.mark.parametrize(
    ("tables", "place"),
    [
        ({"missing": "id\ndispach"}, "missing.csv, row 2, column id"),
        ({"constraints": "id,rule,missing\nx,max_mw,dispach"}, "constraints.csv, row 2"),
        ({"relations": "id,kind,official,terms,missing\nx,same,1,1,dispach"}, "relations.csv"),
    ],
)
def test_a_mistyped_id_of_missing_data_is_refused_with_a_suggestion(tmp_path, tables, place):
    message = refusal(write_case(tmp_path, **tables))
    assert message.startswith(place)
    assert "Did you mean dispatch?" in message


@pytest.mark.parametrize("case", [path.name for path in find_cases(None)])
def test_every_unverifiable_check_of_a_bundled_case_names_the_cells_that_it_waits_on(case):
    found = audited(case)
    places = {*known_tables(), *found.case.tables, *(row.id for row in found.missing)}
    for check in found.checks:
        assert bool(check.waits_on) is (check.verdict is Verdict.UNVERIFIABLE), check.id
        if check.waits_on:
            record = check_record(found, check)
            assert record["waits_on"] == list(check.waits_on)
            assert check.waits_on[0] in record["message"]
            assert places.issuperset(ref.partition("/")[0] for ref in check.waits_on)
            facts = {say(label, "en"): v for label, v in working(found, check).blocks[0].items}
            assert check.waits_on[0] in say(facts["Waits on"], "es")


@pytest.mark.parametrize("case", [path.name for path in find_cases(None)])
def test_no_bundled_case_lists_as_missing_what_it_holds(case):
    assert not [doubt for doubt in doubts(bundled(case)) if "stale" in doubt.cause]


TENDER = {
    "offers": "id,contract,fuel,min_mw,max_mw\na,OC,renewable,2,10\nb,OC,bunker,2,10",
    "bids": "offer,energy_price,ctung,om,ci,capacity_price\na,50,,5,,9\nb,,1.4,10,3,20",
    "parameters": "name,value\nbunker_price,60",
    "demand": "hour,all\n" + "\n".join(f"{hour},8" for hour in range(24)),
    "virtual_offers": "id,kind,capacity_price,energy_price\ncap,coupled,25,200",
    "limits": "id,applies_to,sense,all\ncapacity,OC cap,equal,10",
    "awards": "offer,mean_mw\na,10.00",
}
FACTORS = "year,bunker\n2030,1.1"
TECHNICAL = {
    "availability": "offer,period,min_mw,max_mw\na,all,2,10\nb,all,2,10",
    "profiles": "offer,hour,all\n" + "\n".join(f"{o},{h},10" for o in "ab" for h in range(24)),
}


def tender(tmp_path, **tables):
    header = {"numbers": {"decimal": "."}, "rules": {"capacity_step": "contract"}}
    given = {name: text for name, text in (TENDER | tables).items() if text}
    return load_case(write_case(tmp_path, header, **given))


@pytest.mark.parametrize(
    ("tables", "ref"),
    [
        ({"bids": TENDER["bids"].replace("50,,5", "50,,?")}, "bids/a/om"),
        ({"fuel_factors": "year,bunker\n2026,?"}, "fuel_factors/2026/bunker"),
        (
            {"virtual_offers": "id,kind,capacity_price\ncap,capacity,?"},
            "virtual_offers/cap/capacity_price",
        ),
        ({"parameters": ""}, "parameters/bunker_price/value"),
    ],
)
def test_the_cost_names_the_cell_that_keeps_it_open(tmp_path, tables, ref):
    (cost,) = audit(tender(tmp_path, **tables)).matching("optimality.cost")
    assert cost.waits_on == (ref,)


@pytest.mark.parametrize(
    ("need", "lacking", "supplied"),
    [
        ("technical_offers", {}, TECHNICAL),
        ("technical_offers", {}, {"profiles": TECHNICAL["profiles"]}),
        ("bids", {"bids": TENDER["bids"].rpartition("\n")[0]}, {}),
        ("virtual_offers", {"virtual_offers": "id,kind\ncap,coupled"}, {}),
        ("evaluation_inputs", {"parameters": ""}, {"fuel_factors": FACTORS}),
        ("evaluation_inputs", {}, {"fuel_factors": FACTORS}),
        ("demand", {"demand": TENDER["demand"].replace("\n7,8", "\n7,?")}, {}),
        ("award", {}, {"awarded_mw": "offer,all\na,10.00"}),
    ],
)
def test_a_row_of_missing_looks_stale_once_its_data_are_supplied(tmp_path, need, lacking, supplied):
    row = f"id\n{need}"
    assert not list(doubts(tender(tmp_path / "before", missing=row, **lacking)))
    (warning,) = doubts(tender(tmp_path / "after", missing=row, **supplied))
    assert f"missing.csv, row 2, column id: The row {need} looks stale" in str(warning)


def test_supplied_technical_offers_settle_all_that_waited_on_them(tmp_path):
    def results(name, **tables):
        return {
            c.id: (c.verdict, c.missing) for c in audit(tender(tmp_path / name, **tables)).checks
        }

    row = "id\ntechnical_offers"
    assert results("withheld", missing=row)["optimality.cost"][0] is Verdict.UNVERIFIABLE
    stale = results("stale", missing=row, **TECHNICAL)
    assert stale["optimality.cost"][0] is Verdict.REPRODUCED
    assert stale == results("clean", **TECHNICAL)
