"""Each offer's printed energy price beside the one that its bid gives."""

from collections.abc import Iterator

from cotejo.audit.run import Audit
from cotejo.messages import msg
from cotejo.report import wording
from cotejo.report.checks import check_cell
from cotejo.report.document import Heading, Paragraph, Section, Table
from cotejo.report.naming import names
from cotejo.report.values import implied_words

_PREFIX = "prices.energy."


def parts(audit: Audit) -> Iterator[Section]:
    checks = sorted(audit.matching(f"{_PREFIX}*"), key=lambda check: check.id)
    if not checks:
        return
    columns = (
        Heading(msg("prices.part.offer")),
        Heading(wording.titled(msg("prices.part.price"), "US$/MWh"), numeric=True),
        Heading(msg("prices.part.unpublished")),
        Heading(msg("prices.part.implied"), numeric=True),
    )
    rows = [
        (
            names(audit.case).offer(check.id.removeprefix(_PREFIX)),
            check_cell(audit, check),
            wording.joined((each.label for each in check.implied), "; ") or wording.NONE,
            wording.joined(map(implied_words, check.implied), "; ") or wording.NONE,
        )
        for check in checks
    ]
    shown = len(columns) if any(check.implied for check in checks) else 2
    title = msg("prices.part.table")
    table = Table("prices-energy", title, columns[:shown], tuple(row[:shown] for row in rows))
    yield Section("prices", msg("prices.part.title"), (Paragraph(msg("prices.part.intro")), table))
