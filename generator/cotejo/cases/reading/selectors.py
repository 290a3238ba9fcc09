"""The words by which a table names a set of offers, in the spelling that the case gives them."""

from collections.abc import Mapping
from typing import get_args

from cotejo.cases.contracts import Contract
from cotejo.cases.reading.rows import Draft
from cotejo.cases.reading.spelling import spelled_alike
from cotejo.cases.tables.tender import Fuel, Offer, Resource, VirtualOffer

_COLUMN = "applies_to"


def respell_selectors(drafts: Mapping[str, Draft]) -> None:
    """Reads `oc` as `OC` and `Búnker` as `bunker`. A word with two readings stays as typed."""
    known = {*get_args(Contract), *get_args(Fuel), *get_args(Resource)}
    for table in {Offer.table, VirtualOffer.table} & drafts.keys():
        for row in drafts[table].rows:
            known |= {row.values.get("id", ""), *row.values.get("groups", ())}

    def respelled(word: str) -> str:
        alike = [word] if word in known else spelled_alike(word, known)
        return alike[0] if len(alike) == 1 else word

    for draft in drafts.values():
        for row in draft.rows if draft.layout.model else ():
            if isinstance(selectors := row.values.get(_COLUMN), tuple):
                row.values[_COLUMN] = tuple(
                    "+".join(map(respelled, selector.split("+"))) for selector in selectors
                )
