import pytest

from cotejo import api
from cotejo.cases.catalogue import find_cases
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from support.cases import bundled, write_case
from support.cli import run

OFFERS = "id,contract,fuel,max_mw\noil,OC,bunker,30\ncoal,OC,coal,20\nriver,OC,renewable,10"
IN_KW = OFFERS.replace(",30", ",30000").replace(",20", ",20000")
LIMIT = "id,applies_to,sense,{}\ncap,OC,at_most,{}"


def doubted(tmp_path, **tables):
    case = load_case(write_case(tmp_path, {"end": "2028-04"}, **{"offers": OFFERS} | tables))
    return [(doubt.row, doubt.column) for doubt in doubts(case)]


@pytest.mark.parametrize(
    ("tables", "place"),
    [
        ({"offers": IN_KW}, (2, "max_mw")),
        ({"limits": LIMIT.format("all", "60000")}, (2, "all")),
        ({"bids": "offer,energy_price\nriver,0.055"}, (2, "energy_price")),
        ({"bids": "offer,capacity_price\nriver,8000"}, (2, "capacity_price")),
        ({"bids": "offer,ctung\noil,9000\ncoal,9000"}, (2, "ctung")),
        ({"bids": "offer,ctung\noil,1.5\ncoal,1.5"}, (3, "ctung")),
        ({"parameters": "name,value\nindex_growth,0.0234"}, (2, "value")),
        ({"parameters": "name,value\nindex_growth,0.4\nmin_annual_load_factor,0.4"}, (3, "value")),
        ({"limits": LIMIT.format("2027,2028", "60,70")}, (2, "2028")),
    ],
)
def test_a_figure_in_the_wrong_unit_or_year_is_doubted(tmp_path, tables, place):
    assert doubted(tmp_path, **tables) == [place]


def test_free_energy_and_a_limit_for_some_years_are_not_doubted(tmp_path):
    bids, limits = "offer,energy_price\nriver,0", LIMIT.format("2027", "60")
    assert doubted(tmp_path, bids=bids, limits=limits) == []


@pytest.mark.parametrize("name", [path.name for path in find_cases()])
def test_no_bundled_figure_is_doubted(name):
    assert list(doubts(bundled(name))) == []


@pytest.mark.parametrize("command", ["solve", "check"])
def test_commands_warn_of_kilowatts(tmp_path, command):
    said = run(command, write_case(tmp_path, offers=IN_KW)).err
    assert "row 2, column max_mw: 30000 MW is more than the whole country's demand" in said


def test_a_notebook_is_warned_of_kilowatts(tmp_path):
    with pytest.warns(UserWarning, match="divide by 1,000"):
        api.load(write_case(tmp_path, offers=IN_KW))
