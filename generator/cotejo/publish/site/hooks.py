"""What MkDocs does besides its own work. `mkdocs.yml` names this file."""

import json
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority
from mkdocs.structure.pages import Page

from cotejo.messages import LANGUAGES
from cotejo.publish.folder import list_own_files

_INDEX = "search/search_index.json"
_BULK = re.compile(r'^<details class="working".*?^</details>|^<tbody>$.*?^</tbody>', re.M | re.S)
_STAND_IN = re.compile(r"<set-aside>[^<]*</set-aside>")
_CELL_OF_WORDS = re.compile(r"<td>(.*?)</td>")
_TAG = re.compile(r"<[^>]*>")
_LONGEST_NAME = 45


def on_config(config: MkDocsConfig) -> None:
    # The theme's page assumes that the site is at its host's root; ours stands alone.
    config.theme.static_templates.discard("404.html")


def on_page_markdown(markdown: str, page: Page, **_: object) -> str:
    """Sets table rows and workings aside, and leaves the search the names in them.

    They are finished HTML, and most of the site: Markdown would spend most of its time on them.
    """
    page.meta["bulk"] = []

    def set_aside(found: re.Match[str]) -> str:
        page.meta["bulk"].append(found[0])
        cells = (_TAG.sub("", cell) for cell in _CELL_OF_WORDS.findall(found[0]))
        names = [cell for cell in dict.fromkeys(cells) if 1 < len(cell) <= _LONGEST_NAME]
        return f"<set-aside> {' · '.join(names)} </set-aside>"

    return _BULK.sub(set_aside, markdown)


def on_post_page(output: str, page: Page, **_: object) -> str:
    bulk = iter(page.meta["bulk"])
    return _STAND_IN.sub(lambda _: next(bulk), output)


@event_priority(-100)
def on_post_build(config: MkDocsConfig) -> None:
    site = Path(config.site_dir)
    _split_search_index(site)
    list_own_files(site, [path for path in site.rglob("*") if not _is_hidden(path, site)])


def _is_hidden(path: Path, site: Path) -> bool:
    """MkDocs writes no hidden file, and leaves alone those that it finds."""
    return path.relative_to(site).parts[0].startswith(".")


def _split_search_index(site: Path) -> None:
    """Gives each language an index of its own, so that a search finds each page once."""
    index = json.loads((site / _INDEX).read_text(encoding="utf-8"))
    prefixes = {code: f"{code}/" if (site / code).is_dir() else "" for code in LANGUAGES}
    nested = max(prefixes.values())
    for language, prefix in prefixes.items():
        entries = [
            entry | {"location": entry["location"].removeprefix(prefix)}
            for entry in index["docs"]
            if entry["location"].startswith(nested) == bool(prefix)
        ]
        own = {"config": index["config"] | {"lang": [language]}, "docs": entries}
        target = site / prefix / _INDEX
        target.parent.mkdir(exist_ok=True)
        target.write_text(json.dumps(own, separators=(",", ":")), encoding="utf-8")
