"""The manual's page that comes from the case model. `make reference` rewrites it."""

from cotejo import bundle
from cotejo.cases import reference, starter
from cotejo.cases.tables import known_tables

CASE_FORMAT = bundle.DOCS / "manual" / "case-format.md"
_OPENING = """\
# The case format

Every setting, table and parameter of format 1. This page is generated from the typed model that
also validates a case. All tables are optional, and each may have a `line` column.
[Writing a case](writing-a-case.md) says how cells are written.

"""


def case_format():
    tables = dict.fromkeys([*starter.first_tables(), *known_tables().values()])
    return _OPENING + reference.markdown(tables)


if __name__ == "__main__":
    CASE_FORMAT.write_text(case_format(), encoding="utf-8")
