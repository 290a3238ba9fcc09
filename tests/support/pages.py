"""A built site's pages, read without a browser."""

from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

_ROOT = "http://site/under/"
_FETCHED = {"script": "src", "img": "src", "link": "href", "iframe": "src", "object": "data"}


class ParsedPage(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.fetched, self.tags, self._words = [], [], [], [], []
        self._in_code = False
        self.feed(path.read_text(encoding="utf-8"))

    @property
    def text(self):
        return " ".join("".join(self._words).split())

    def handle_starttag(self, tag, attributes):
        given = dict(attributes)
        self.tags.append((tag, given))
        self._in_code = tag in ("script", "style")
        if "id" in given:
            self.ids.append(given["id"])
        if tag == "a" and "href" in given:
            self.links.append(given["href"])
        if _FETCHED.get(tag) in given:
            self.fetched.append(given[_FETCHED[tag]])

    def handle_endtag(self, tag):
        self._in_code = False
        if tag in ("td", "th", "dt", "dd"):
            self._words.append(" ")

    def handle_data(self, data):
        if not self._in_code:
            self._words.append(data)


@cache
def pages_of(site):
    """Each page by its address from the site's root, such as `es/findings/`."""
    files = sorted(site.rglob("index.html"))
    return {f.relative_to(site).as_posix().removesuffix("index.html"): ParsedPage(f) for f in files}


def resolved(address, link):
    """The path from the site's root and the anchor that `link` leads to; `None` if it leaves."""
    target = urljoin(_ROOT + address, link)
    if not target.startswith(_ROOT):
        return None
    parts = urlsplit(target.removeprefix(_ROOT.rstrip("/")))
    return unquote(parts.path[1:]), unquote(parts.fragment)


def broken_links(site):
    pages = pages_of(site)
    anchors = {address: {"", *page.ids} for address, page in pages.items()}

    def works(address, link):
        if (target := resolved(address, link)) is None:
            return link.startswith("https://")
        path, anchor = target
        return anchor in anchors[path] if path in pages else (site / path).is_file()

    return [
        (address, link)
        for address, page in pages.items()
        for link in dict.fromkeys([*page.links, *page.fetched])
        if not works(address, link)
    ]
