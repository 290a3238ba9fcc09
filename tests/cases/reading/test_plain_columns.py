"""Reading a whole column of plain numbers at once."""

import gc

from hypothesis import given, settings
from hypothesis import strategies as st

from cotejo.cases.reading.numbers import Notation
from support.cases import refusal, write_case


@settings(derandomize=True, deadline=None, max_examples=300)
@given(
    st.sampled_from(".,"),
    st.lists(
        st.from_regex(r"[0-9]{1,4}([.,\n][0-9]{1,4})?", fullmatch=True), min_size=1, max_size=2
    ),
)
def test_a_column_read_at_once_is_what_its_cells_give_one_by_one(mark, texts):
    notation = Notation(mark)
    if (digits := notation.column_digits(texts)) is not None:
        assert digits == [notation.digits(text) for text in texts]


def test_a_column_whose_decimal_mark_is_in_doubt_is_not_read_at_once():
    assert Notation(None).column_digits(["1.385"]) is None
    assert Notation(".").column_digits(["1.385", "1,385"]) is None


def test_a_refused_case_leaves_the_garbage_collector_running(tmp_path):
    assert refusal(write_case(tmp_path, hourly_demand="day,hour,D\nsoon,0,1\n"))
    assert gc.isenabled()
