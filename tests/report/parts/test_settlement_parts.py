"""A settlement on the site and in the annex."""

from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.messages import say
from cotejo.report.document import Chart, Note, Table, walk
from cotejo.report.parts import contract_list, settlement
from support.cases import audited
from support.settlement import CASE, small_case


def tables(part, result):
    return {
        block.id: [[say(getattr(c, "words", c), "en") for c in row] for row in block.rows]
        for block in walk(part.parts(result))
        if isinstance(block, Table)
    }


def test_every_way_of_adding_the_list_up_has_the_same_total():
    found = tables(contract_list, audited(CASE))
    assert [len(rows) - 1 for rows in found.values()] == [14, 14, 3, 6]
    assert {tuple(rows[-1]) for rows in found.values()} == {
        ("Total", "57", "631,546.0", "16,854,555.80", "26.69")
    }
    # Lines 220 and 221: 90,000 and 110,000 kW at 30.70.
    jaguar = ["Jaguar Energy", "2", "200,000.0", "6,140,000.00", "30.70"]
    assert found["contract-list-by-plant"][0] == jaguar
    for *groups, _ in found.values():
        assert sum(float(row[2].replace(",", "")) for row in groups) == 631_546


def test_the_key_figures_say_that_the_sums_are_ours():
    figures = [figure for _, figure in contract_list.key_figures(audited(CASE).case)]
    assert [figure.value for figure in figures] == ["631.5", "26.69", "16.85"]
    assert all("our sum" in say(figure.label, "en") for figure in figures)


def test_every_table_and_chart_of_the_synthetic_month_is_marked():
    (section,) = settlement.parts(audited(CASE))
    assert section.blocks[0].kind == "synthetic"
    shown = [block for block in section.blocks if isinstance(block, Table | Chart)]
    assert len(shown) == 6
    for block in (section, *shown):
        assert say(block.title, "en").endswith("(synthetic)")
        assert say(block.title, "es").endswith("(datos sintéticos)")


def test_recorded_months_are_shown_unmarked_with_their_verdicts(tmp_path):
    settled = "month,level,id,eexla\n2018-02,distributor,D,2688\n"
    result = audit(load_case(small_case(tmp_path, {"start": "2018-01"}, settled=settled)))
    assert not any(isinstance(block, Note) for block in walk(settlement.parts(result)))
    found = tables(settlement, result)
    assert [row[3] for row in found["settlement-by-months"]] == ["2,976.0", "2,688.0"]
    # Under 2.6 the small contract has 6 of its 10 MWh to spare: US$120 of 200, against 40 + 40.
    assert found["settlement-criteria"][:2] == [
        ["CNEE's criterion", "2,688.0", "—", "53,760", "—"],
        ["2.6 (rejected)", "4,032.0", "+50.0%", "80,640", "+50.0%"],
    ]
    assert found["settlement-checks"][0][-1] == "Reproduced"
