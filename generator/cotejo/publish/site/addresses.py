"""Relative addresses, so that the site works under any path."""

import posixpath
from dataclasses import dataclass
from urllib.parse import quote

from cotejo.messages import LANGUAGES, Language
from cotejo.report.document import File, Link


@dataclass(frozen=True)
class Place:
    """A page in one language.

    >>> here = Place("cases/x", "es", root_language="en")
    >>> here.url(Link("glossary", "dcc")), here.url(File("annexes/x-{language}.pdf"))
    ('../../glossary/#dcc', '../../../annexes/x-es.pdf')
    """

    path: str
    language: Language
    root_language: Language

    @property
    def prefix(self) -> str:
        return "" if self.language == self.root_language else f"{self.language}/"

    @property
    def folder(self) -> str:
        """Where the page is served, from the site's root."""
        return f"{self.prefix}{self.path}".rstrip("/")

    @property
    def translation(self) -> "Place":
        other = next(language for language in LANGUAGES if language != self.language)
        return Place(self.path, other, self.root_language)

    def url(self, target: "Link | File | Place", query: str = "") -> str:
        if isinstance(target, File):
            return self._way_to(target.path.replace("{language}", self.language))
        if isinstance(target, Place):
            return f"{self._way_to(target.folder)}/"
        anchor = f"#{quote(target.anchor, safe=':')}" if target.anchor else ""
        tail = f"?{query}{anchor}" if query else anchor
        if tail and target.page == self.path:
            return tail
        return f"{self._way_to(self.prefix + target.page)}/{tail}"

    def _way_to(self, path: str) -> str:
        return quote(posixpath.relpath(f"/{path}", f"/{self.folder}"))
