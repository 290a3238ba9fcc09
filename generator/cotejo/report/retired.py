"""Where the link of a retired check lands."""

from collections.abc import Iterator

from cotejo.audit.gate.revisions import Revision, revisions
from cotejo.audit.run import Audit, family_names
from cotejo.cases.tables.retired import RetiredCheck
from cotejo.messages import msg
from cotejo.report.checks import check_list
from cotejo.report.document import Block, Paragraph, Section


def retired_sections(audit: Audit) -> dict[str, Section]:
    """By family: those in which the case has checks, or says that it had."""
    had = {_family(pattern) for row in audit.case.rows(RetiredCheck) for pattern in row.checks}
    families = had.intersection(family_names()) | {check.family for check in audit.checks}
    found: dict[str, dict[str, Revision]] = {}
    for revision in revisions(audit.case, "retired"):
        if (family := _family(revision.checks)) in families:
            found.setdefault(family, {}).setdefault(_anchor(revision), revision)
    return {
        family: Section("retired", msg("retired.section"), tuple(_accounts(audit, listed)))
        for family, listed in found.items()
    }


def _family(pattern: str) -> str:
    return pattern.partition(".")[0]


def _anchor(revision: Revision) -> str:
    """`page.js` reads the pattern back from it, with `::` for `*`."""
    return "retired:" + revision.checks.replace("*", "::")


def _accounts(audit: Audit, listed: dict[str, Revision]) -> Iterator[Section]:
    for number, (anchor, revision) in enumerate(listed.items(), 1):
        blocks: list[Block] = [Paragraph(revision.why)]
        if successors := audit.matching(*revision.replaced_by):
            blocks.append(check_list(audit, successors, f"successors-{number}"))
        elif revision.replaced_by:
            blocks.append(Paragraph(msg("retired.no_successor", patterns=revision.replaced_by)))
        fate = "replaced" if revision.replaced_by else "withdrawn"
        yield Section(anchor, msg(f"retired.{fate}", checks=revision.checks), tuple(blocks))
