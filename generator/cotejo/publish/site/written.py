"""Our own Markdown, the method and the manual, made ready for the site."""

import re
from pathlib import Path

from cotejo import bundle
from cotejo.messages import Language, msg
from cotejo.publish.site.markup import mathml
from cotejo.report.document import Page, Written
from cotejo.report.places import METHOD, method_link

MANUAL = "manual"

_CODE = r"^```.*?^```|`[^`\n]+`"
_LATEX = r"(?:\\.|[^$\\])+"
_MATH = re.compile(
    rf"{_CODE}|^\$\$(?P<block>{_LATEX})\$\$ *$|\$\$(?P<inline>{_LATEX})\$\$", re.M | re.S
)
_HEADING = re.compile(r"^#+ (.+?) *$", re.M)
_METHOD_LINK = re.compile(r"\]\((?:\.\./method/)?([\w-]+)\.e[ns]\.md(?:#[\w-]+)?\)")


def written_text(block: Written, language: Language) -> str:
    """The file's text, its formulas typeset and its first heading anchored at the block's id."""
    text = (bundle.DOCS / f"{block.name}.{language}.md").read_text(encoding="utf-8")
    if _HEADING.match(text):
        text = _HEADING.sub(lambda found: f"{found[0]} {{#{block.id}}}", text, count=1)
    else:
        text = f'<div id="{block.id}"></div>\n\n{text}'
    return _typeset(_relinked(text, ""))


def manual_pages() -> dict[Path, Page]:
    """The manual's files as pages for the navigation, in the order in which its index links."""
    files = sorted((bundle.DOCS / MANUAL).glob("*.md"))
    index = "".join(file.read_text(encoding="utf-8") for file in files if file.stem == "index")
    order = ["index.md", *re.findall(r"\]\(([\w-]+\.md)", index), *(file.name for file in files)]
    return {file: _manual_page(file) for file in sorted(files, key=lambda f: order.index(f.name))}


def manual_text(file: Path) -> str:
    text = file.read_text(encoding="utf-8")
    return _typeset(_relinked(text, f"../{METHOD}/index.md"))


def _manual_page(file: Path) -> Page:
    heading = _HEADING.search(file.read_text(encoding="utf-8"))
    title = heading[1].replace("`", "") if heading else file.stem
    if file.stem == "index":
        return Page(MANUAL, title, (), (msg("site.manual"),))
    return Page(f"{MANUAL}/{file.stem}", title, (), (msg("site.manual"), title))


def _relinked(text: str, method_page: str) -> str:
    """The method's files are one page on the site, so a link to one leads to its section."""

    def relinked(found: re.Match[str]) -> str:
        anchor = "" if found[1] == "index" else method_link(found[1]).anchor
        return f"]({method_page}#{anchor})"

    return _METHOD_LINK.sub(relinked, text)


def _typeset(text: str) -> str:
    def typeset(found: re.Match[str]) -> str:
        if found["block"]:
            return f'\n<div class="equation" tabindex="0">{mathml(found["block"])}</div>\n'
        if found["inline"]:
            return f"<span>{mathml(found['inline'], block=False)}</span>"
        return found[0]

    return _MATH.sub(typeset, text)
