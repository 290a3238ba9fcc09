"""Glossary tooltips: the first use of each term on a page links to its meaning."""

import re

from markupsafe import Markup

from cotejo.messages import say
from cotejo.publish.site.addresses import Place
from cotejo.publish.site.markup import literal, one_line
from cotejo.report.document import Link
from cotejo.report.glossary import Term, terms

_GLOSSARY = "glossary"
_TERM = Markup('<a class="term" href="{}" title="{}">{}</a>')


class TermMarker:
    """Writes the prose of one page, and remembers the terms that it has explained."""

    def __init__(self, place: Place) -> None:
        self._place = place
        self._unexplained = {term.id for term in terms() if place.path != _GLOSSARY}
        self._terms: dict[str, Term] = {}
        for term in terms():
            name = say(term.name, place.language).partition(" (")[0]
            # An acronym such as OC must keep its capitals; a word may start a sentence or not.
            spellings = [name] if name.isupper() else [name, name[0].lower() + name[1:]]
            self._terms |= dict.fromkeys(spellings, term)
        longest_first = sorted(self._terms, key=len, reverse=True)
        choices = "|".join(re.escape(name) for name in longest_first)
        self._pattern = re.compile(rf"(?<![\w/-])({choices})(s?)(?![\w/-])")

    def prose(self, text: str) -> Markup:
        """`text` as Markdown, with a link on each term not yet explained."""
        text = one_line(text).strip()
        written, start = Markup(), 0
        for found in self._pattern.finditer(text):
            term = self._terms[found[1]]
            if term.id in self._unexplained:
                self._unexplained.remove(term.id)
                url = self._place.url(Link(_GLOSSARY, term.id))
                meaning = literal(say(term.meaning, self._place.language))
                written += literal(text[start : found.start()])
                written += _TERM.format(url, meaning, literal(found[0]))
                start = found.end()
        return written + literal(text[start:])
