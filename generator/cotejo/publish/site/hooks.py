"""What MkDocs does besides its own work. `mkdocs.yml` names this file."""

import json
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.plugins import event_priority

from cotejo.messages import LANGUAGES
from cotejo.publish.folder import list_own_files

_INDEX = "search/search_index.json"


def on_config(config: MkDocsConfig) -> None:
    # The theme's page assumes that the site is at its host's root; ours stands alone.
    config.theme.static_templates.discard("404.html")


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
