"""The checks that a case once had."""

from typing import Annotated, ClassVar

from cotejo.cases.columns import Column, Row
from cotejo.messages import Text


class RetiredCheck(Row):
    """Checks that the case no longer makes. Their links on the site lead to this account."""

    table: ClassVar = "retired_checks"

    id: Annotated[str, Column("A short name.", "id")]
    checks: Annotated[
        tuple[str, ...], Column("The ids that they had; `*` stands for any text.", "verificaciones")
    ]
    replaced_by: Annotated[
        tuple[str, ...],
        Column(
            "The checks that took their place; empty if they were withdrawn.", "sustituidas_por"
        ),
    ] = ()
    why: Annotated[Text, Column("Why they were replaced or withdrawn.", "por_que")]
    finding: Annotated[
        Text,
        Column(
            "The headline of the finding that they made, which is withdrawn with them. `id` is "
            "then that finding's, and its link leads to this account too.",
            "hallazgo",
        ),
    ] = Text()
