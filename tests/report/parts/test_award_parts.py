from cotejo.messages import LANGUAGES, say
from cotejo.report.document import Cell, KeyFigures, Table, walk
from cotejo.report.parts import indicators, prices, resolve
from support.cases import audited


def blocks(part):
    return list(walk(part.parts(audited("la-1-2025-c"))))


def rows(part, id, language="en"):
    table = next(b for b in blocks(part) if isinstance(b, Table) and b.id == id)
    return [
        [say(cell.words if isinstance(cell, Cell) else cell, language) for cell in row]
        for row in table.rows
    ]


def test_the_re_solve_shows_each_offers_months_beside_its_printed_mean():
    row = next(row for row in rows(resolve, "resolve-by-month") if row[0] == "18")
    assert row == ["18", "20.00", "20.00", "20.00", "10.00", "—", "—", "—", "—", "17.500"]


def test_the_re_solve_shows_no_cost_gap():
    (costs,) = (block for block in blocks(resolve) if isinstance(block, KeyFigures))
    official, optimum, gap = (item.value for item in costs.items)
    assert (official, gap) == (optimum, "0")


def test_hours_that_are_alike_share_a_row_of_the_inferred_profiles():
    assert [row[1] for row in rows(resolve, "resolve-profiles") if row[0] == "06"] == [
        "00:00–23:59"
    ]


def test_each_bunker_offer_shows_the_fuel_price_that_it_implies():
    for language in LANGUAGES:
        implied = {row[0][:2]: row[3] for row in rows(prices, "prices-energy", language)}
        assert implied["09"].startswith("59.278")
        assert implied["08"].startswith("59.30")


def test_months_that_the_totals_leave_wholly_open_are_not_listed_as_implied():
    labels = [row[0] for row in rows(indicators, "indicators-implied")]
    assert "Months in which offer 07 supplies" in labels
    assert "Months in which offer 09 supplies" not in labels
