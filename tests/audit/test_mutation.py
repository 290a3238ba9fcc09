from cotejo.audit.mutation import nudged, shifted, unpinned
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.figures import Figure
from support.cases import write_case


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
