"""The award's monómicos, plant factors and averages, and what they imply."""

from collections.abc import Iterator

from cotejo.audit.run import Audit
from cotejo.messages import msg
from cotejo.report.checks import check_list
from cotejo.report.document import Block, Heading, Paragraph, Section, Table
from cotejo.report.values import implied_words


def parts(audit: Audit) -> Iterator[Section]:
    checks = [
        c for c in audit.matching("indicators.*") if not c.id.startswith("indicators.mean_mw")
    ]
    if not checks:
        return
    blocks: list[Block] = [
        Paragraph(msg("indicators.part.intro")),
        check_list(audit, checks, "indicators-checks", msg("indicators.part.table")),
    ]
    implied = {
        each.name: each
        for check in checks
        for each in check.implied
        if (each.low, each.high) != (1, len(audit.case.months))  # any number of months
    }
    if implied:
        columns = (
            Heading(msg("indicators.part.input")),
            Heading(msg("indicators.part.value"), numeric=True),
        )
        rows = tuple((each.label, implied_words(each)) for each in implied.values())
        blocks.append(Table("indicators-implied", msg("indicators.part.implied"), columns, rows))
    yield Section("indicators", msg("indicators.part.title"), tuple(blocks))
