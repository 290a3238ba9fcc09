"""Tables that direct a case's audit and its report."""

from typing import Annotated, ClassVar, Literal

from cotejo.cases.columns import Column, Row
from cotejo.messages import Text

RelationKind = Literal[
    "same",
    "sum",
    "difference",
    "product",
    "ratio",
    "percent",
    "mean",
    "weighted_mean",
    "least",
    "greatest",
    "count",
    "months",
]


class Relation(Row):
    """A total, a percentage or a second printing that the official figures must satisfy."""

    table: ClassVar = "relations"

    id: Annotated[str, Column("The check's id is `relations.ID`, then each loop's key.", "id")]
    kind: Annotated[RelationKind, Column("How the terms combine.", "tipo")]
    each: Annotated[
        tuple[str, ...],
        Column(
            "Loops: `m=columns:TABLE`, `r=rows:TABLE` or `x=a,b,c`. Keys may be narrowed, as in "
            "`rows:TABLE:00..23`. `{m}` then stands for the key, in refs and in the title.",
            "para_cada",
        ),
    ] = ()
    official: Annotated[
        str,
        Column(
            "The ref of the figure to test, or a plain number. Left empty, the result is only a "
            "step, which later relations use as `relations/ID`, or `relations/ID/KEY` in a loop.",
            "oficial",
        ),
    ] = ""
    sense: Annotated[
        Literal["equal", "at_most", "at_least"],
        Column("How the official figure must compare with the result.", "sentido"),
    ] = "equal"
    terms: Annotated[
        tuple[str, ...],
        Column(
            "Refs, plain numbers, or `days/PERIOD`. In a ref, a row or column may be `*`, a list "
            "`a,b` or a range `a..b`. `difference`, `ratio` and `percent` set the first term "
            "against the rest; `weighted_mean` takes the values, then as many weights; `months` "
            "takes the first year and month, then the last.",
            "terminos",
        ),
    ]
    missing: Annotated[
        tuple[str, ...],
        Column("The ids of the missing data that would settle it, if it is open.", "faltantes"),
    ] = ()
    title: Annotated[Text, Column("What is being tested.", "titulo")] = Text()


class Explanation(Row):
    """Our account of one finding: a discrepancy, or several with one cause."""

    table: ClassVar = "explanations"

    id: Annotated[str, Column("A short name for the finding's permanent link.", "id")]
    checks: Annotated[
        tuple[str, ...], Column("The ids of the checks; `*` stands for any text.", "verificaciones")
    ]
    cause: Annotated[
        Literal["scan", "misprint", "unexplained"], Column("The probable cause.", "causa")
    ]
    changes_award: Annotated[
        Literal["no", "unknown", "possibly", "yes"],
        Column(
            "Whether it could change the award; `unknown` if what is published cannot tell. "
            "`possibly` and `yes` need a mechanism, a size, an award on record and a cause other "
            "than `scan`. Otherwise they draw a warning, and are shown as not assessed.",
            "cambia_adjudicacion",
        ),
    ]
    mechanism: Annotated[Text, Column("How it would change the award.", "mecanismo")] = Text()
    size: Annotated[Text, Column("By how much, in US$ or MW.", "magnitud")] = Text()
    title: Annotated[Text, Column("A headline.", "titulo")]
    explanation: Annotated[Text, Column("Plain, exact and fair sentences.", "explicacion")]


class Missing(Row):
    """A document or figure that was not published, and who holds it.

    A known id needs no other cell. An id of your own needs them all.
    """

    table: ClassVar = "missing"

    id: Annotated[str, Column("One of the known kinds of missing data, or your own.", "id")]
    holder: Annotated[str, Column("The body that holds it.", "poseedor")] = ""
    what: Annotated[Text, Column("The document or figure to request.", "que")] = Text()
    settles: Annotated[Text, Column("What it would settle.", "resuelve")] = Text()


class Coverage(Row):
    """A table, equation or constraint of the official text, and the checks that test it."""

    table: ClassVar = "coverage"

    id: Annotated[str, Column("A short name.", "id")]
    kind: Annotated[
        Literal["table", "equation", "constraint", "statement"], Column("What it is.", "tipo")
    ]
    section: Annotated[str, Column("The section of the official text.", "seccion")] = ""
    last_line: Annotated[int | None, Column("Where it ends in the text.", "ultima_linea")] = None
    checks: Annotated[
        tuple[str, ...], Column("The ids of the checks; `*` stands for any text.", "verificaciones")
    ] = ()
    title: Annotated[Text, Column("What it says.", "titulo")]
    why_untested: Annotated[Text, Column("Why no check can test it.", "por_que_no")] = Text()


class OutlineSection(Row):
    """A section of the official report, in its order and numbering, retold in our words."""

    table: ClassVar = "outline"

    id: Annotated[str, Column("A short name for links.", "id")]
    numbering: Annotated[str, Column("Its number in the report, such as 3.4.1.", "numero")] = ""
    shows: Annotated[
        tuple[str, ...],
        Column(
            "What follows the text, in order: `table:NAME` (official beside recomputed), "
            "`equation:ID`, `checks:PATTERN`, or `part:NAME` for one of Cotejo's own exhibits.",
            "muestra",
        ),
    ] = ()
    title: Annotated[Text, Column("The heading.", "titulo")]
    text: Annotated[Text, Column("What the section says.", "texto")] = Text()


class PrintedEquation(Row):
    """An equation of the official text, as we read it."""

    table: ClassVar = "equations"

    id: Annotated[str, Column("A short name.", "id")]
    latex: Annotated[str, Column("The equation in LaTeX.", "latex")]
    caption: Annotated[Text, Column("What it says, and what its symbols mean.", "leyenda")]
