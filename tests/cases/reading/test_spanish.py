import pytest

from cotejo.cases.load import load_case
from cotejo.cases.tables.pricing import FuelFactor
from cotejo.cases.tables.tender import Limit, Offer
from support.cases import refusal, write_case

OFFERS = """
    id,Contrato,Combustible,Recursos,Grupos
    Norte,Opción de Compra de Energía,Búnker,,Nuevas
    rio,Diferencias con curva de carga,Renovable,"Hidráulica, Eólica",
    reserva,Solo potencia,,,
"""


def limit_on(tmp_path, words, offers=OFFERS):
    return write_case(
        tmp_path, offers=offers, limits=f"id,Aplica a,Sentido,all\na,{words},Máximo,5"
    )


def test_choices_may_be_written_out_in_spanish(tmp_path):
    case = load_case(limit_on(tmp_path, "OC"))
    assert [(o.contract, o.fuel, o.resources) for o in case.rows(Offer)] == [
        ("OC", "bunker", ()),
        ("DCC", "renewable", ("hydro", "wind")),
        ("SP", None, ()),
    ]
    assert case.rows(Limit)[0].sense == "at_most"


def test_a_limit_names_its_offers_in_any_spelling(tmp_path):
    (limit,) = load_case(limit_on(tmp_path, "sp Carbón oc+nuevas NORTE")).rows(Limit)
    assert limit.applies_to == ("SP", "coal", "OC+Nuevas", "Norte")


def test_a_word_that_may_be_a_fuel_or_an_offer_is_not_guessed(tmp_path):
    assert "`Carbón` is no contract type" in refusal(limit_on(tmp_path, "Carbón", "id\ncarbon"))


def test_parameters_and_fuel_factors_answer_to_their_spanish_names(tmp_path):
    folder = write_case(
        tmp_path,
        parameters="Nombre,Valor\nPrecio del búnker,60.5\nCoal price,100",
        fuel_factors="Año,Carbón\n2026,1.1",
    )
    case = load_case(folder)
    assert [case.parameter(name).digits for name in ("bunker_price", "coal_price")] == [
        "60.5",
        "100",
    ]
    assert list(case.rows(FuelFactor)[0].values) == ["coal"]


def test_an_unknown_parameter_is_blamed_once_on_its_name(tmp_path):
    assert refusal(write_case(tmp_path, parameters="name,value\nbunker_prize,5")) == (
        "parameters.csv, row 2, column name: 'bunker_prize' is not a known parameter. "
        "Did you mean bunker_price?"
    )


def test_a_footnote_is_no_row(tmp_path):
    case = load_case(write_case(tmp_path, offers="id,max_mw\na,5\n\nFuente: CNEE,\nNota: MW"))
    assert [offer.id for offer in case.rows(Offer)] == ["a"]


@pytest.mark.parametrize(
    ("table", "text"),
    [("demand", "hour,all\n0,5\nTOTAL,5"), ("awards", "offer,mean_mw\na,5\nTotales,5")],
)
def test_a_row_of_totals_is_named_as_such(tmp_path, table, text):
    folder = write_case(tmp_path, offers="id\na", **{table: text})
    assert refusal(folder) == f"{table}.csv, row 3: This is a row of totals. Remove it."


@pytest.mark.parametrize("first", [0, 1])
def test_a_printed_table_of_hours_keeps_its_keys_however_they_are_counted(tmp_path, first):
    rows = "".join(f"{hour + first},{100 + hour}\n" for hour in range(24))
    case = load_case(write_case(tmp_path, tables="id\nday", day=f"Hora,mw\n{rows}total,2676"))
    assert [case.figure(f"day/{key}/mw").digits for key in ("00", "23", "total")] == [
        "100",
        "123",
        "2676",
    ]


def test_part_of_a_day_keeps_its_printed_numbers(tmp_path):
    case = load_case(write_case(tmp_path, tables="id\npeak", peak="hour,mw\n18,5\n19,6"))
    assert list(case.tables["peak"].rows) == ["18", "19"]


def test_a_misnamed_column_is_not_also_reported_as_lacking(tmp_path):
    (line,) = refusal(write_case(tmp_path, demand="Hora,Demanda (MW)\n0,5")).splitlines()
    assert "'Demanda' is not a period" in line
