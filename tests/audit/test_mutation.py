from cotejo import api
from cotejo.audit.mutation import nudged, shifted, unpinned, unread
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.figures import Figure
from support.cases import write_case
from support.cli import run
from support.reports import TENDER


def test_a_figure_moves_just_clear_of_its_rounding_and_never_below_zero():
    assert [f.digits for f in nudged(Figure("a", "70.44"))] == ["70.46", "70.42"]
    assert [f.digits for f in nudged(Figure("a", "0.0"))] == ["0.2"]
    assert [f.digits for f in shifted(Figure("a", "70.44"))] == ["77.48", "63.40"]


def test_a_figure_is_pinned_only_if_a_verdict_catches_it_both_ways(tmp_path):
    folder = write_case(
        tmp_path,
        figures="id,value\ntwin,5.0\nother_twin,5.0\nfine,1.25\ncoarse,10\nsum,11\nlow,3\nalone,7",
        relations="""
            id,kind,official,sense,terms
            twins,same,figures/twin,,figures/other_twin
            total,sum,figures/sum,,figures/fine figures/coarse
            ceiling,same,figures/low,at_most,3
        """,
    )
    # 0.02 hides in the rounding of 10 and 11, and a ceiling lets its figure fall.
    loose = {figure.ref.split("/")[1] for figure in unpinned(audit(load_case(folder)))}
    assert loose == {"fine", "low", "alone"}


def unread_in(folder):
    return {figure.ref for figure in unread(audit(load_case(folder)))}


def test_a_figure_is_unread_if_no_check_has_it_or_only_one_that_cannot_object(tmp_path):
    folder = write_case(
        tmp_path,
        figures="id,value\nlow,3\nalone,7\nsum,9\nguess,4",
        assumptions="figures,origin,reason_en\nfigures/guess,assumed,A guess",
        relations="""
            id,kind,official,sense,terms
            ceiling,same,figures/low,at_most,3
            total,sum,figures/sum,,figures/guess 1
        """,
    )
    assert unread_in(folder) == {"figures/alone/value", "figures/sum/value"}


def test_the_range_reads_prices_only_where_it_decides(tmp_path):
    tables = {name: text.rstrip(" ") for name, text in TENDER.items()}
    tables["awards"] = "offer,mean_mw\na,10.00\nb,5.00\n"
    tables["parameters"] = "name,value\ncoal_price,90\n"
    assert unread_in(write_case(tmp_path / "whole", **tables)) == {"parameters/coal_price/value"}
    # With bids withheld the range has no ceiling, and a loser's offer contradicts nothing.
    open_ = unread_in(write_case(tmp_path / "open", **tables, missing="id\nbids\n"))
    assert {"bids/c/energy_price", "offers/c/max_mw"} <= open_
    assert open_.isdisjoint({"awards/a/mean_mw", "offers/a/max_mw", "limits/firm/all"})


def test_check_and_the_api_list_each_unread_figure(tmp_path):
    folder = write_case(tmp_path, figures="id,value,unit\nalone,7.04,US$/MWh\nother,2,")
    assert "no check reads: 2.\n    figures, value: alone, other\n" in run("check", folder).out
    first, _ = listed = run("check", folder, "--json").json["unread"]
    about = {"case": "test", "ref": "figures/alone/value", "sources": []}
    assert first == about | {"official": "7.04", "unit": "US$/MWh"}
    assert api.audit(folder).unread.to_dict("records") == listed
