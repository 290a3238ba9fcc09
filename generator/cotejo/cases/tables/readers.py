"""Tables that only help a reader: the figures to show first, and the companies' names."""

from typing import Annotated, ClassVar, Literal

from cotejo.cases.columns import Column, Row
from cotejo.messages import Text


class Highlight(Row):
    """The key figures that open a case's page. Without them, Cotejo works some out of the award."""

    table: ClassVar = "highlights"

    id: Annotated[str, Column("A short name.", "id")]
    kind: Annotated[
        Literal["quantity", "price", "other"],
        Column("The home page shows the first `quantity` and the first `price`.", "tipo"),
    ] = "other"
    figures: Annotated[
        tuple[str, ...], Column("A figure's ref, or several to show their range.", "cifras")
    ]
    label: Annotated[Text, Column("What it is, in a few words.", "etiqueta")]


class Spelling(Row):
    """Another way in which the official text writes a company's name."""

    table: ClassVar = "spellings"

    id: Annotated[str, Column("A short name.", "id")]
    company: Annotated[str, Column("The name that the case's other tables use.", "empresa")]
    printed: Annotated[str, Column("The name as the text prints it.", "impreso")]
