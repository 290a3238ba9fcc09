import pytest

from cotejo.audit.families import relations
from cotejo.cases.load import load_case
from cotejo.errors import InputError
from cotejo.messages import say
from support.cases import write_case

SALES = """
    row,2025-09,2025-10,total,name [text]
    a,10.0,30.0,40.0,Ana Hydro
    b,20.0,,20.0,Bravo Solar
    total,30.0,35.0,65.0,
"""


def checks(tmp_path, rows, sales=SALES, claim="0"):
    folder = write_case(
        tmp_path,
        tables="id\nsales\n",
        sales=sales,
        figures=f"id,value\nclaim,{claim}\n",
        relations="id,kind,each,official,terms,title_en,title_es\n" + rows,
    )
    return {check.id: check for check in relations.run(load_case(folder))}


@pytest.mark.parametrize(
    ("kind", "terms", "right", "wrong"),
    [
        ("same", "sales/a/total", "40.0", "40.1"),
        ("sum", "sales/a..b/2025-09..2025-10", "60.0", "60.3"),
        ("difference", "sales/a/total sales/b/total 5", "15.0", "25.0"),
        ("product", "sales/a/2025-09 days/2025-09 24", "7200", "7440"),
        ("product", "1 days/2027", "366", "364"),
        ("ratio", "sales/a/total sales/b/total 4", "0.50", "8.00"),
        ("percent", "sales/a/total sales/a..b/total", "66.7", "200.0"),
        ("mean", "sales/a..b/2025-10", "30.0", "15.0"),
        ("mean", "sales/a..b/2025-09", "15.0", "30.0"),
        ("weighted_mean", "2 5 sales/a..b/total", "3.00", "3.50"),
        ("least", "sales/*/2025-09", "10.0", "30.0"),
        ("greatest", "sales/*/2025-09", "30.0", "10.0"),
        ("count", "sales/*/name", "2", "3"),
        ("months", "2025 9 2026 4", "8", "7"),
    ],
)
def test_each_kind_accepts_its_result_and_no_other(tmp_path, kind, terms, right, wrong):
    row = f"r,{kind},,figures/claim,{terms}"
    assert checks(tmp_path, row, claim=right)["relations.r"].verdict == "reproduced"
    assert checks(tmp_path, row, claim=wrong)["relations.r"].verdict == "discrepancy"


def test_a_loop_makes_one_check_for_each_key(tmp_path):
    row = "t,sum,m=columns:sales:2025-09..2025-10,sales/total/{m},sales/a..b/{m},In {m},En {m}"
    found = checks(tmp_path, row)
    assert {name: check.verdict for name, check in found.items()} == {
        "relations.t.2025-09": "reproduced",
        "relations.t.2025-10": "discrepancy",
    }
    assert say(found["relations.t.2025-10"].title, "es") == "En octubre de 2025"


def test_a_step_feeds_a_later_relation(tmp_path):
    rows = "d,product,r=rows:sales:a..b,,sales/{r}/total 2\ns,sum,,figures/claim,relations/d/*"
    assert checks(tmp_path, rows, claim="120")["relations.s"].verdict == "reproduced"


@pytest.mark.parametrize("lost", [1, 2])
def test_lost_cells_are_unknowns_that_must_make_up_the_rest(tmp_path, lost):
    sales = "row,x\na,92.51\n" + "".join(f"lost{n},?\n" for n in range(lost))
    check = checks(tmp_path, "r,sum,,100,sales/*/x", sales)["relations.r"]
    assert check.verdict == "unverifiable"
    assert (check.implied[0].low, check.implied[0].high) == pytest.approx((7.485, 7.495))


def test_a_lost_cell_cannot_excuse_parts_that_already_exceed_their_total(tmp_path):
    check = checks(tmp_path, "r,sum,,100,sales/*/x", "row,x\na,102\nb,?\n")["relations.r"]
    assert check.verdict == "discrepancy"


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("r,sum,,figures/claim,sale/a/total", "Did you mean sales?"),
        ("r,sum,,figures/claim,sales/a/totl", "Did you mean total?"),
        ("r,sum,,figures/claim,sales/b..a/total", "runs backwards"),
        ("r,sum,,figures/claim,sales/a/name", "is text"),
        ("r,sum,,figures/claim,relations/later", "not an earlier step"),
        ("r,same,,figures/claim,figures/claim", "with itself"),
        ("r,same,,figures/claim,sales/b/2025-10", "tests nothing"),
        ("r,same,,figures/claim,sales/*/total", "takes 1, not 3"),
        ("r,sum,,sales/*/total,1", "several cells"),
        ("r,sum,m,figures/claim,1", "not a loop"),
    ],
)
def test_a_relation_that_cannot_be_read_or_cannot_fail_is_refused(tmp_path, row, cause):
    with pytest.raises(InputError, match=r"relations\.csv, row 2") as caught:
        checks(tmp_path, row)
    assert cause in str(caught.value)
