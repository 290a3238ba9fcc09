"""The market's terms and ours, for the glossary page and its tooltips."""

from dataclasses import dataclass

from cotejo.messages import Words, catalogue, msg
from cotejo.report import wording
from cotejo.report.document import Page, Paragraph, Section
from cotejo.report.places import GLOSSARY


@dataclass(frozen=True)
class Term:
    id: str
    name: Words
    """As it appears in running text."""
    meaning: Words


def terms() -> tuple[Term, ...]:
    """Every `glossary.ID` of the catalogue, with its `glossary.ID.meaning`."""
    return tuple(
        Term(key.split(".")[1], msg(key.removesuffix(".meaning")), msg(key))
        for key in catalogue()
        if key.startswith("glossary.") and key.endswith(".meaning")
    )


def glossary_page() -> Page:
    title, about = msg("report.page.glossary"), msg("report.page.glossary.about")
    entries = (
        Section(term.id, wording.capitalised(term.name), (Paragraph(term.meaning),))
        for term in terms()
    )
    return Page(
        GLOSSARY, title, (Paragraph(about), *entries), (msg("report.menu.about"), title), about
    )
