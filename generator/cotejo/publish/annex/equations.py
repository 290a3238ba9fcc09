"""LaTeX equations as vector outlines."""

import logging
import re
from dataclasses import dataclass
from functools import cache
from xml.etree.ElementTree import Element, fromstring, tostring

from cotejo.publish.annex.fonts import TEXT_WIDTH

_SIZE = 10.5
_OVERSIZE = 2
"""ziamath's margins and least sizes suit large type, so it is drawn larger and scaled down."""
_TALLEST = 400
_DEEPEST = 9
"""ziamath's time doubles with each level of grouping."""
_LARGE_OPERATORS = set("∑∏∐∫∬∮⋃⋂")
_SMALLEST = 0.8
"""An equation that would have to shrink more than this is broken into lines."""
_ROOM = TEXT_WIDTH - 24
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_OPENS, _CLOSES = {"{", r"\left", r"\begin"}, {"}", r"\right", r"\end"}
_BREAKS = {"+", "-", "=", r"\le", r"\leq", r"\ge", r"\geq", r"\quad", r"\qquad"}


@dataclass(frozen=True)
class Line:
    latex: str
    svg: str
    width: float
    """In points, as printed."""


@cache
def typeset(latex: str) -> tuple[Line, ...]:
    """The equation in lines that fit the page; none if the LaTeX cannot be read."""
    try:
        whole = _line(latex)
        lines = [whole] if whole.width * _SMALLEST <= _ROOM else _broken(latex)
    except Exception:  # the parser raises many kinds, with no common base
        logging.getLogger(__name__).warning(
            "This equation cannot be typeset, so the annex prints it as plain text: %s\n"
            "Check its braces and commands in the case's `equations` table.",
            latex,
        )
        return ()
    scale = min(1.0, _ROOM / max(line.width for line in lines))
    return tuple(Line(line.latex, line.svg, line.width * scale) for line in lines)


def _line(latex: str) -> Line:
    import ziamath
    from ziamath.tex import tex2mml

    ziamath.config.svg2 = False  # WeasyPrint draws plain paths faster than symbols
    ziamath.config.precision = 2
    mathml = fromstring(tex2mml(latex))
    if _depth(mathml) > _DEEPEST:
        raise ValueError("nested too deeply")
    for element in mathml.iter():
        if element.text in _LARGE_OPERATORS:
            element.set("stretchy", "false")  # else the brackets around one grow without bound
            element.set("lspace", "0.17em")
    svg = ziamath.Math(mathml, size=_SIZE * _OVERSIZE).svgxml()
    width, height = (float(svg.attrib[side]) / _OVERSIZE for side in ("width", "height"))
    if height > _TALLEST:
        raise ValueError("too tall")
    return Line(latex, tostring(svg, encoding="unicode"), max(width, 1.0))


def _depth(element: Element) -> int:
    return element.tag.endswith("mrow") + max(map(_depth, element), default=0)


def _broken(latex: str) -> list[Line]:
    """Lines that break before a sign outside all brackets."""
    terms, depth = [""], 0
    for token in _TOKEN.findall(latex):
        if depth == 0 and token in _BREAKS and terms[-1].strip()[-1:] not in ("", "_", "^"):
            terms.append("")
        depth += (token in _OPENS) - (token in _CLOSES)
        terms[-1] += token
    lines = [_line(terms[0])]
    for term in terms[1:]:
        longer = _line(lines[-1].latex + term)
        if longer.width <= _ROOM:
            lines[-1] = longer
        else:
            lines.append(_line("{}" + term))
    return lines
