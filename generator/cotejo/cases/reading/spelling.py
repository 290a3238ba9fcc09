"""Words as people type them: in either language, in any case, with or without accents."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from cotejo.errors import CellError

KEY = re.compile(r"[A-Za-z0-9](?:[A-Za-z0-9_-]|\.(?!\.)){0,79}")
_NONE = {"", "-", "--", "‐", "‑", "–", "—", "−", "n/a", "N/A"}
_FILLERS = {"de", "del", "la", "el", "of", "the"}
_YES = {"yes", "y", "true", "1", "x", "si", "s", "verdadero"}
_NO = {"no", "n", "false", "0", "falso"}
_SPANISH_CHOICES = {
    "sea": "SP",
    "psea": "SP",
    "renovable": "renewable",
    "carbon": "coal",
    "coque": "petcoke",
    "igual": "equal",
    "comomaximo": "at_most",
    "comominimo": "at_least",
    "mes": "month",
    "ano": "year",
    "contrato": "contract",
    "potencia": "capacity",
    "energia": "energy",
    "acoplada": "coupled",
    "desacoplada": "decoupled",
    "inferida": "inferred",
    "supuesta": "assumed",
    "licitacion": "tender",
    "liquidacion": "settlement",
}


def is_none(text: str) -> bool:
    """True for an empty cell, or the dash that stands for one."""
    return text in _NONE


def unaccented(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text)
    return "".join(c for c in decomposed if not unicodedata.combining(c)).casefold()


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """What is left of a name once its spelling is set aside.

    >>> fold("Precio de Energía") == fold("precio_energia")
    True
    """
    words = re.findall(r"[a-z0-9]+", unaccented(text))
    return "".join(word for word in words if word not in _FILLERS) or "".join(words)


def suggestion(text: str, options: Iterable[str]) -> str:
    """A remedy that names the nearest option, or lists them if they are few."""
    names = list(options)
    by_fold = {fold(name): name for name in names}
    nearest = difflib.get_close_matches(fold(text), by_fold, n=1, cutoff=0.6)
    if nearest:
        return f"Did you mean {by_fold[nearest[0]]}?"
    if not names:
        return "There is none to choose from: add it first."
    return f"Use one of: {', '.join(names[:30])}{', …' if len(names) > 30 else '.'}"


def quoted(text: str) -> str:
    """A user's text, short enough for a message and with no control characters."""
    return repr(text if len(text) <= 60 else f"{text[:59]}…")


def read_choice(text: str, choices: tuple[str, ...]) -> str:
    if text in choices:
        return text
    by_fold = {fold(choice): choice for choice in choices if fold(choice)}
    choice = by_fold.get(fold(text)) or _SPANISH_CHOICES.get(fold(text))
    if choice not in choices:
        raise CellError(f"{quoted(text)} is not a known value.", suggestion(text, choices))
    return choice


def read_yes_or_no(text: str) -> bool:
    if fold(text) not in _YES | _NO:
        raise CellError(f"{quoted(text)} is neither yes nor no.", "Write yes or no.")
    return fold(text) in _YES


def read_key(text: str) -> str:
    if not KEY.fullmatch(text):
        raise CellError(
            f"{quoted(text)} cannot serve as an id.",
            "Use up to 80 unaccented letters, digits, _, - and ., and no spaces.",
        )
    return text
