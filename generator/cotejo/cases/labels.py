"""The words for a row or column key."""

import re

from cotejo.cases.case import Case
from cotejo.cases.periods import MONTH_NAMES
from cotejo.cases.tables.record import Label
from cotejo.messages import Words, msg


def label(case: Case, table: str, key: str) -> Words:
    """The case's own words for `key`; else a month's name; else the key itself."""
    labels = case.by_key(Label)
    if found := labels.get(f"{table}/{key}") or labels.get(key):
        return found.label
    if re.fullmatch(r"\d{4}-(0[1-9]|1[0-2])", key):
        return msg("relations.month", when=key)
    return msg(f"relations.month.{key}") if key in MONTH_NAMES else key
