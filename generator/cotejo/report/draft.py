"""The mark of a case that the gate does not pass."""

from collections.abc import Sequence
from dataclasses import replace

from cotejo.audit.run import Audit
from cotejo.messages import LANGUAGES, Words, msg, say
from cotejo.report.document import Note, Page


def draft_mark(audit: Audit) -> tuple[Note, ...]:
    return (Note(msg("draft.notice"), "draft"),) if audit.draft else ()


def marked_name(audit: Audit) -> Words:
    return msg("draft.name", name=audit.case.name) if audit.draft else audit.case.name


def marked_across(page: Page, names: Sequence[str]) -> Page:
    """A page that draws on several cases, of which those named are drafts."""
    if not names:
        return page
    words = msg("draft.across", names=list(names))
    return replace(page, blocks=(Note(words, "draft"), *page.blocks), draft=words)


def draft_banner() -> str:
    """For a file that serves both languages."""
    return " / ".join(say(msg("draft.mark"), language) for language in LANGUAGES).upper()
