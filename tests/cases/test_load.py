import pytest

from cotejo.cases import limits
from cotejo.cases.load import load_case
from cotejo.cases.tables.tender import Bid, Offer
from cotejo.figures import Citation, Origin
from support.cases import refusal, write_case

CLEAN = 'id,company,contract,min_mw,max_mw\n01,"Tululá, S.A.",OC,,12.50\n'
SPANISH = (
    "ID;Empresa;CONTRATO;Potencia mínima (MW);potencia_maxima\r\n01;Tululá, S.A.;oc;–;12,50\r\n"
)


@pytest.mark.parametrize(
    "data",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-le"),
        CLEAN.replace("\n", "\r").encode(),
        SPANISH.encode("cp1252"),
        SPANISH.replace(";", "\t").encode("utf-16"),
        ("sep=;\n" + SPANISH).encode(),
        ("Ofertas, bloque C\n;;;;\n" + SPANISH + ";;;;\n\n").encode(),
        ("Technical offers\n\n" + CLEAN.replace("\n", ",,\n")).encode(),
        CLEAN.replace("max_mw", "max_mw,notes").replace("12.50", " 12.50 ,ask again").encode(),
    ],
    ids=range(11),
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, data):
    (offer,) = load_case(write_case(tmp_path, offers=data)).rows(Offer)
    assert (offer.id, offer.company, offer.contract) == ("01", "Tululá, S.A.", "OC")
    assert (offer.min_mw, offer.max_mw.digits) == (None, "12.50")


def test_every_fault_is_reported_at_once_with_its_place_and_remedy(tmp_path):
    folder = write_case(
        tmp_path,
        offers="""
            id,contract,min_mw,max_mw,compny
            alpha,DCC,15,10,

            beta,DCX,1,two,
            alpha,OC,1,-2,
            gamma,OC,1,2,,extra
        """,
        bids="offer,om\nalpah,1\n",
    )
    assert refusal(folder).splitlines() == [
        "bids.csv, row 2, column offer: 'alpah' is not in offers. Did you mean alpha?",
        "offers.csv, row 1, column compny: offers has no such column. Did you mean company?",
        "offers.csv, row 2, column min_mw: 15 is above max_mw (10). Swap them or correct one.",
        "offers.csv, row 4, column contract: 'DCX' is not a known value. Did you mean DCC?",
        "offers.csv, row 4, column max_mw: 'two' is not a number. "
        "Write digits such as 1385.20, a dash for none, or ? if it is illegible.",
        "offers.csv, row 5, column max_mw: -2 is negative, which this column cannot be. "
        "Correct it.",
        "offers.csv, row 5, column id: alpha is already in row 2. "
        "Keep one row, or tell them apart.",
        "offers.csv, row 6, column 6: 'extra' stands under no header. "
        "Remove it, name its column, or quote a cell that holds the delimiter.",
    ]


def test_a_figure_carries_its_unit_citation_and_origin(tmp_path):
    folder = write_case(
        tmp_path,
        {"document": {"id": "report"}},
        tables="id,section,unit\nresults,3.4,MW\n",
        results="row,sep-25,bid [US$; exact],guess,line,line:bid\na,4.5,7.25,3,120,121\n",
        corrections="figure,damaged,support,evidence_en\nresults/a/bid,7.29,a.b,Why\n",
        assumptions="figures,origin,reason_en\nresults/*/guess,inferred,Why\n",
    )
    printed, corrected, inferred = load_case(folder).figures()
    assert (printed.ref, printed.unit, printed.exact) == ("results/a/2025-09", "MW", False)
    assert (printed.origin, printed.citation) == (Origin.PRINTED, Citation("report", 120, "3.4"))
    assert (corrected.unit, corrected.exact, corrected.citation.line) == ("US$", True, 121)
    assert (corrected.origin, corrected.as_printed) == (Origin.CORRECTED, "7.29")
    assert (inferred.origin, inferred.citation) == (Origin.INFERRED, None)


def test_a_cell_can_stand_for_another_and_an_id_can_lose_its_zero(tmp_path):
    folder = write_case(
        tmp_path, offers="id\n01\n", figures="id,value\nom,4.5\n", bids="offer,om\n1,ref:figures/om"
    )
    case = load_case(folder)
    assert case.by_key(Bid)["01"].om is case.figure("figures/om")


@pytest.mark.parametrize(
    ("tables", "cause"),
    [
        ({"ofers": "id\na"}, "not a known table. Did you mean offers?"),
        ({"offers": "a,b\n1,2"}, "no header row"),
        ({"offers": "name\nAlpha"}, "no column id"),
        ({"offers": "id,max_mw\n,5"}, "row 2, column id: It has no value"),
        ({"offers": "id\n../up"}, "cannot serve as an id"),
        ({"offers": "id,max_mw,potencia_maxima\na,1,2"}, "two columns for max_mw"),
        ({"offers": "id,max_mw (kW)\na,1"}, "is in MW, not kW"),
        ({"offers": 'id,name\na,"Alpha\nb,Beta'}, "quoted cell is broken"),
        ({"offers": b"PK\x03\x04\x00\x00"}, "not a text file"),
        ({"offers": "id,name\na,Tululá\nb,".encode() + b"\xf1"}, "row 3: It is UTF-8, but"),
        ({"offers": "id,max_mw\na,5\nTotal,5"}, "A row of totals is not an offer"),
        ({"tables": "id\nlost"}, "It lists lost, which the case lacks"),
        ({"figures": "id,value\na,ref:figures/b\nb,ref:figures/a"}, "is not a figure"),
        ({"parameters": "name,value\nbunker_prize,5"}, "Did you mean bunker_price?"),
        ({"assumptions": "figures,origin,reason_en\nx/*/y,assumed,Why"}, "matches no figure"),
        ({"offers": "id\n" + "\n".join(f"o{n}" for n in range(2001))}, "the limit of 2,000"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_in_a_table_is_named(tmp_path, tables, cause):
    assert cause in refusal(write_case(tmp_path, **tables))


def test_a_case_beyond_the_size_limit_is_refused_unread(tmp_path):
    folder = write_case(tmp_path)
    with (folder / "offers.csv").open("wb") as file:
        file.truncate(limits.BYTES + 1)
    assert "larger than the limit of 50 MB" in refusal(folder)


def test_a_case_cannot_read_outside_its_folder(tmp_path):
    (tmp_path / "private.csv").write_text("id\nsecret\n")
    folder = write_case(tmp_path)
    (folder / "offers.csv").symlink_to(tmp_path / "private.csv")
    assert refusal(folder).startswith("offers.csv: This is a link out of the case")
