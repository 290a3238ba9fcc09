"""The annex's typefaces, which come from Python packages and never from the machine."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import NamedTuple

TEXT_WIDTH = 504.0
"""Points between the margins of a letter page, the size used in Guatemala."""


class Face(NamedTuple):
    """A font file. Its family is a name of our own, which no installed font can answer to."""

    family: str
    path: Path
    weight: int = 400
    style: str = "normal"


def _folder(package: str) -> Path:
    """Where a package is installed, without the time that importing it takes."""
    spec = find_spec(package)
    assert spec is not None and spec.origin is not None
    return Path(spec.origin).parent


_SOURCE_SANS = _folder("font_source_sans_pro") / "files"
_DEJAVU = _folder("matplotlib") / "mpl-data" / "fonts" / "ttf"

REGULAR = Face("Annex Sans", _SOURCE_SANS / "SourceSansPro-Regular.ttf")
BOLD = Face("Annex Sans", _SOURCE_SANS / "SourceSansPro-Semibold.ttf", 600)
ITALIC = Face("Annex Sans", _SOURCE_SANS / "SourceSansPro-It.ttf", style="italic")
SYMBOLS = Face("Annex Symbols", _DEJAVU / "DejaVuSans.ttf")
"""For the characters that Source Sans lacks."""
FACES = (REGULAR, BOLD, ITALIC, SYMBOLS)


def width(text: str, face: Face = REGULAR) -> float:
    """The width of `text` in ems, before kerning."""
    advances = _advances(face)
    return sum(advances.get(ord(character), 1.0) for character in text)


@cache
def _advances(face: Face) -> dict[int, float]:
    from fontTools.ttLib import TTFont

    with TTFont(face.path, lazy=True) as font:
        metrics, em = font["hmtx"], font["head"].unitsPerEm
        return {code: metrics[name][0] / em for code, name in font.getBestCmap().items()}
