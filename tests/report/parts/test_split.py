from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.report.parts.split import parts
from support.cases import audited
from support.reports import block, ids, rows, series, text
from support.split import REQUESTS, curve, results, split_case


def shown(path):
    return tuple(parts(audit(load_case(path))))


def test_the_split_of_2025_shows_both_official_monomics_beside_ours():
    blocks = tuple(parts(audited("la-1-2025-c")))
    lines = series(block(blocks, "split-monomics"))
    assert lines["EEGSA, official"].y[:4] == (126.5, 125.7, 126.8, 129.2)
    assert [line.inferred for line in lines.values()] == [False, False, True]
    first = rows(block(blocks, "split-by-month"))[0]
    assert first[1:] == ["EEGSA", "40.65", "—", "41,604", "126.5"]
    assert "US$2.1 per MWh, in December 2025" in text(blocks)
    assert "hasta en 0.23 puntos" in text(blocks, "es")


def test_monomics_that_cannot_be_equal_get_a_line_each(tmp_path):
    path = split_case(
        tmp_path,
        bids="offer,energy_price,capacity_price\na,50,7.2\nb,51,7.2",
        demand=curve(10, 10),
        distributor_requests=REQUESTS.replace("capacity,%,60", "capacity,MW,1").replace(
            "capacity,%,40", "capacity,MW,1"
        ),
    )
    lines = series(block(shown(path), "split-monomics"))
    assert [line.y for line in lines.values()] == [(66.67,), (75,)]


def test_a_split_with_no_bids_shows_its_checks_alone(tmp_path):
    path = split_case(tmp_path, bids=None, distributor_results=results(capacity=("12.0", "8.0")))
    assert ids(shown(path)) == ["split", "split-checks"]
