"""Untrusted text and LaTeX, made safe to stand in Markdown and in HTML."""

import html
import re
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup, escape

_UNPRINTABLE = re.compile(r"[\s\x00-\x1f\x7f]+")
_ACTIVE = re.compile(r"[\\`*_{}\[\]<>&#|\"]|^[-+=:!~]|(?<=\d)\.(?= )")
_INNER_ALIGNMENT = re.compile(r"\\(begin|end)\{(?:aligned|gathered)\}")

# LaTeX can ask for links and styles, which could fetch from outside. Only layout gets through.
_LAYOUT_ATTRIBUTES = frozenset(
    {"accent", "columnalign", "depth", "display", "displaystyle", "fence", "form", "height"}
    | {"largeop", "linethickness", "lspace", "mathvariant", "maxsize", "minsize"}
    | {"movablelimits", "rspace", "scriptlevel", "separator", "stretchy", "width"}
)


def one_line(text: str) -> str:
    """`text` without line breaks or control characters, which would start new Markdown blocks."""
    return text if text.isprintable() else _UNPRINTABLE.sub(" ", text)


def literal(text: str) -> Markup:
    """`text` as Markdown that shows exactly these characters.

    >>> print(literal("*Sol* & <b>"))
    &#42;Sol&#42; &#38; &#60;b&#62;
    """
    return Markup(_ACTIVE.sub(lambda found: f"&#{ord(found[0])};", one_line(text)))


def mathml(latex: str, *, block: bool = True) -> Markup:
    """`latex` typeset as MathML, which needs no script; or shown as code if it does not parse."""
    source = _INNER_ALIGNMENT.sub(r"\\\1{split}", latex)
    try:
        return Markup(_written(convert_to_element(source, display="block" if block else "inline")))
    except Exception:  # the converter's errors share no narrower class
        return Markup("<code>{}</code>").format(literal(latex))


def _written(element: Element) -> str:
    attributes = "".join(
        f' {name}="{escape(value)}"'
        for name, value in element.attrib.items()
        if name in _LAYOUT_ATTRIBUTES
    )
    text = html.unescape(element.text or "")
    inner = "\xa0".join(literal(part) for part in text.split("\xa0"))
    inner += "".join(_written(child) for child in element)
    return f"<{element.tag}{attributes}>{inner}</{element.tag}>"
