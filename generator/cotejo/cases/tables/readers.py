"""Tables that only help a reader: the figures to show first, and the companies' names."""

from collections.abc import Iterator
from typing import Annotated, ClassVar, Literal

from cotejo.cases.case import Case
from cotejo.cases.columns import Column, Row
from cotejo.errors import Problem
from cotejo.messages import Text


class Highlight(Row):
    """The key figures that open a case's page. Without them, Cotejo works some out of the award."""

    table: ClassVar = "highlights"

    id: Annotated[str, Column("A short name.", "id")]
    kind: Annotated[
        Literal["quantity", "price", "other"],
        Column("The home page shows each `quantity` and the first `price`.", "tipo"),
    ] = "other"
    figures: Annotated[
        tuple[str, ...], Column("A figure's ref, or several to show their range.", "cifras")
    ]
    add: Annotated[bool, Column("Yes to show their sum instead.", "sumar")] = False
    label: Annotated[Text, Column("What it is, in a few words.", "etiqueta")]


class Spelling(Row):
    """Another way in which the official text writes a company's name."""

    table: ClassVar = "spellings"

    id: Annotated[str, Column("A short name.", "id")]
    company: Annotated[str, Column("The name that the case's other tables use.", "empresa")]
    printed: Annotated[str, Column("The name as the text prints it.", "impreso")]


def faults(case: Case) -> Iterator[Problem]:
    for row in case.rows(Highlight):
        figures = {ref: case.figure(ref) for ref in row.figures}
        for ref in (ref for ref, figure in figures.items() if figure is None):
            remedy = "Give a ref such as `awards/01/mean_mw` or `figures/ID`."
            yield row.problem("figures", f"There is no figure at {ref}.", remedy)
        if len(units := {figure.unit for figure in figures.values() if figure}) > 1:
            cause = f"The figures have different units: {', '.join(sorted(units))}."
            yield row.problem("figures", cause, "Give each unit a row of its own.")
