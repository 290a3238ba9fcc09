from cotejo.messages import LANGUAGES, say
from cotejo.report.document import Cell, Chart, Section, Table, walk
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


def test_the_inferred_fit_is_told_as_one_witness_with_no_table_of_agreements():
    (fit,) = (b for b in blocks(resolve) if isinstance(b, Section) and b.id == "resolve-inferred")
    assert "proves only that the floor of the overcost is 0" in say(fit.blocks[0].words, "en")
    assert not any(isinstance(block, Table) for block in fit.blocks)


def test_the_re_solve_charts_each_offers_printed_mean_and_none_for_a_loser():
    (chart,) = (block for block in blocks(resolve) if isinstance(block, Chart))
    official = chart.series[0]
    means = {say(name, "en")[:2]: mw for name, mw in zip(official.x, official.y, strict=True)}
    assert (means["18"], means["12"]) == (17.5, 0)


def test_each_bunker_offer_shows_the_fuel_price_that_it_implies():
    for language in LANGUAGES:
        implied = {row[0][:2]: row[3] for row in rows(prices, "prices-energy", language)}
        assert implied["09"].startswith("59.278")
        assert implied["08"].startswith("59.30")


def test_months_that_the_totals_leave_wholly_open_are_not_listed_as_implied():
    labels = [row[0] for row in rows(indicators, "indicators-implied")]
    assert "Months behind the mean MW of offer 07" in labels
    assert "Months behind the mean MW of offer 09" not in labels
