"""Tables about the official record itself: what it prints, and how we read it."""

from typing import Annotated, ClassVar, Literal

from cotejo.cases.columns import Column, Row
from cotejo.figures import Figure
from cotejo.messages import Text

_SECTION = Column("The section of the official text.", "seccion")
_SPELLED = Column("The words, where the text spells the number out.", "en_letras")


class TableNote(Row):
    """A table's title and place in the official text. It also declares each printed table."""

    table: ClassVar = "tables"

    id: Annotated[str, Column("The table's file name without `.csv`.", "id")]
    section: Annotated[str, _SECTION] = ""
    unit: Annotated[str, Column("The unit, unless a row or column has its own.", "unidad")] = ""
    exact: Annotated[bool | None, Column("Yes if its numbers are not rounded.", "exacta")] = None
    title: Annotated[Text, Column("What the table shows.", "titulo")] = Text()


class Label(Row):
    """The words shown for a row or column key of a printed table."""

    table: ClassVar = "labels"

    id: Annotated[str, Column("The key, or `table/key` for one table.", "id", holds_ref=True)]
    label: Annotated[Text, Column("The words to show.", "etiqueta")]


class ProseFigure(Row):
    """A number that the official text gives in a sentence. Its ref is `figures/ID`."""

    table: ClassVar = "figures"

    id: Annotated[str, Column("A short name.", "id")]
    value: Annotated[Figure, Column("The number, with its printed decimals.", "valor", signed=True)]
    unit: Annotated[str, Column("Its unit.", "unidad")] = ""
    exact: Annotated[bool, Column("Yes if it is not rounded.", "exacta")] = False
    spelled: Annotated[str, _SPELLED] = ""
    section: Annotated[str, _SECTION] = ""
    label: Annotated[Text, Column("What the number is.", "etiqueta")] = Text()


class Parameter(Row):
    """A single number that a rule needs. Its ref is `parameters/NAME`."""

    table: ClassVar = "parameters"
    key_columns: ClassVar = ("name",)

    name: Annotated[str, Column("One of the known parameters.", "nombre")]
    value: Annotated[Figure, Column("The number.", "valor", signed=True)]
    spelled: Annotated[str, _SPELLED] = ""
    section: Annotated[str, _SECTION] = ""


class Correction(Row):
    """A figure that the scan damaged. Its cell holds our reading; this keeps the damaged text."""

    table: ClassVar = "corrections"
    key_columns: ClassVar = ("figure",)

    figure: Annotated[str, Column("Its ref, `table/row/column`.", "cifra", holds_ref=True)]
    damaged: Annotated[str, Column("The characters on the cited line.", "texto_danado")]
    support: Annotated[
        tuple[str, ...],
        Column(
            "The refs of other printings, and the ids of checks whose identity gives the reading. "
            "A check proves nothing about a reading that rests on that check alone.",
            "respaldo",
        ),
    ]
    evidence: Annotated[Text, Column("The evidence, in a sentence.", "evidencia")]


class Assumption(Row):
    """Figures that are not in the official text: worked back from its outcome, or assumed."""

    table: ClassVar = "assumptions"
    key_columns: ClassVar = ("figures",)

    figures: Annotated[str, Column("A ref; `*` stands for any text.", "cifras", holds_ref=True)]
    origin: Annotated[Literal["inferred", "assumed"], Column("Which of the two.", "origen")]
    reason: Annotated[Text, Column("Why these values.", "motivo")]
