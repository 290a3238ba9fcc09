import pytest

from cotejo.cases.load import load_case
from support.cases import refusal, write_case

GOOD = "format: 1\nid: test\nstart: 2026-05\nend: 2026-06\n"


def with_settings(tmp_path, text):
    folder = write_case(tmp_path)
    (folder / "case.yaml").write_text(text, encoding="utf-8")
    return folder


def test_settings_are_read_as_typed_and_not_as_yaml_guesses_them(tmp_path):
    text = "format: 1\nid: 010\nname: no\nstart: may-26\nend: junio 2026\nsynthetic: sí\n"
    header = load_case(with_settings(tmp_path, text)).header
    assert (header.id, header.name, header.synthetic) == ("010", "no", True)
    assert (header.start, header.end) == ("2026-05", "2026-06")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("format: 2\nnovelty: 1\n", "row 1: This case is in format 2, and Cotejo reads format 1"),
        (GOOD + "strat: 2026-05\n", "row 5: 'strat' is not a setting. Did you mean start?"),
        (GOOD + "rules:\n  capacity_step: mnth\n", "row 6: 'mnth' is not a known value. Did"),
        (GOOD + "end: 2026-07\n", "end is already set in row 4"),
        (GOOD.replace("end: 2026-06\n", ""), "end is not set"),
        (GOOD.replace("2026-06", "2026-04"), "is before start"),
        (GOOD.replace("2026-06", "2066-05"), "over the limit of 40 years"),
        (GOOD.replace("test", "../up"), "id cannot be '../up'"),
        (GOOD + "document:\n  id: ../secret\n", "document.id cannot be"),
        (GOOD + "name: [a\n", "not valid YAML"),
        (GOOD + "name: [a]\n", "name: Input should be a valid string"),
        (GOOD + "name: " + "[" * 50 + "]" * 50, "nests deeper than 8"),
        (GOOD + "name: &a x\nbuyers: [" + "*a, " * 17 + "]", "over 16 aliases"),
        (GOOD + "# " + "x" * 100_000, "larger than 100 kB"),
        ("", "holds no settings"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_fault_in_the_settings_is_named(tmp_path, text, cause):
    assert cause in refusal(with_settings(tmp_path, text))
