"""The two rows of links at the top of a page: the site's sections, and the pages beside it."""

from collections.abc import Sequence
from dataclasses import dataclass

from cotejo.messages import Words, msg
from cotejo.report.document import Page


@dataclass(frozen=True)
class Entry:
    label: Words
    path: str
    current: bool = False


class Navigation:
    """Links between pages, from each page's `menu` trail."""

    def __init__(self, pages: Sequence[Page], order: Sequence[Words]) -> None:
        self._listed = [page for page in pages if page.menu]
        self._order = order

    def sections(self, page: Page) -> list[Entry]:
        def rank(entry: Entry) -> int:
            known = entry.label in self._order
            return self._order.index(entry.label) if known else len(self._order)

        return sorted(self._entries((), self._listed_as(page)), key=rank)

    def neighbours(self, page: Page) -> tuple[Words, list[Entry]]:
        """The name of the smallest group that holds `page`, and the group's pages."""
        listed = self._listed_as(page)
        if listed is None:
            return "", []
        group = listed.menu if self._entries(listed.menu, listed) else listed.menu[:-1]
        if not group:
            return "", []
        index = [
            Entry(msg("site.overview"), other.path, other is listed)
            for other in self._listed
            if other.menu == group and self._are_related(other, listed)
        ]
        return group[-1], index[:1] + self._entries(group, listed)

    def _entries(self, group: tuple[Words, ...], listed: Page | None) -> list[Entry]:
        """One entry for each label under `group`, which leads to the first page that has it."""
        depth = len(group)
        entries: list[Entry] = []
        for page in self._listed:
            if len(page.menu) <= depth or page.menu[:depth] != group:
                continue
            if depth > 1 and listed and not self._are_related(page, listed):
                continue
            if all(entry.label != page.menu[depth] for entry in entries):
                trail = page.menu[: depth + 1]
                current = listed is not None and listed.menu[: depth + 1] == trail
                entries.append(Entry(page.menu[depth], page.path, current))
        return entries

    def _listed_as(self, page: Page) -> Page | None:
        """The page itself or, if the menu leaves it out, the nearest page above it."""
        above = [other for other in self._listed if f"{page.path}/".startswith(f"{other.path}/")]
        return max(above, key=lambda other: len(other.path), default=None)

    @staticmethod
    def _are_related(page: Page, other: Page) -> bool:
        """Two cases may share a name, and so a trail; their paths still tell them apart."""
        return len(page.menu) < 2 or page.path.split("/")[:2] == other.path.split("/")[:2]
