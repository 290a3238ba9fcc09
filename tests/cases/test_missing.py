import pytest

from cotejo.audit.check import Verdict
from cotejo.cases.catalogue import find_cases
from cotejo.cases.load import load_case
from cotejo.cases.missing import Need, described
from support.cases import audited, refusal, write_case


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
