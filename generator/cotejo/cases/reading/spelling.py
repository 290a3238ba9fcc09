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
_IN_SPANISH = {
    "DCC": "diferencias con curva de carga, por diferencias con curva de carga, curva de carga",
    "OC": "opción de compra, opción de compra de energía",
    "EG": "energía generada",
    "SP": "solo potencia, potencia sin energía asociada, SEA, PSEA",
    "renewable": "renovable",
    "non_renewable": "no renovable",
    "coal": "carbón",
    "petcoke": "coque, coque de petróleo",
    "hydro": "hidro, hidráulica, hídrica, hidroeléctrica",
    "geothermal": "geotérmica, geotermia",
    "biomass": "biomasa",
    "wind": "eólica",
    "distributed": "GDR, distribuida",
    "storage": "almacenamiento",
    "fuel": "combustible",
    "equal": "igual",
    "at_most": "como máximo, máximo",
    "at_least": "como mínimo, mínimo, al menos",
    "month": "mes, mensual",
    "year": "año, anual",
    "contract": "contrato",
    "level": "nivel",
    "chained": "encadenado, acumulado",
    "capacity": "potencia",
    "capacity_only": "solo potencia",
    "energy": "energía",
    "monomic": "monómico",
    "coupled": "acoplada, acoplado",
    "decoupled": "desacoplada, desacoplado",
    "peak": "punta, pico",
    "intermediate": "intermedia",
    "valley": "valle",
    "letter_of_credit": "carta de crédito",
    "deposit": "depósito",
    "other": "otra, otro",
    "distributor": "distribuidora",
    "buyer": "comprador",
    "scan": "escaneo",
    "misprint": "errata",
    "unexplained": "sin explicación",
    "yes": "sí",
    "possibly": "posiblemente",
    "unknown": "no se sabe",
    "inferred": "inferida, inferido",
    "assumed": "supuesta, supuesto",
    "tender": "licitación",
    "settlement": "liquidación",
}
_TOTALS = {"total", "totales", "totals", "totalgeneral", "suma", "sum"}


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


def spelled_alike(text: str, options: Iterable[str]) -> list[str]:
    """The options that `text` spells, in either language.

    >>> spelled_alike("Opción de Compra", ["DCC", "OC"])
    ['OC']
    """
    return [option for option in options if fold(text) in _spellings(option)]


def _spellings(option: str) -> list[str]:
    return list(filter(None, map(fold, (option, *_IN_SPANISH.get(option, "").split(",")))))


def is_total(text: str) -> bool:
    return fold(text) in _TOTALS


def nearest(text: str, options: Iterable[str]) -> str | None:
    by_fold = {spelled: name for name in options for spelled in _spellings(name)}
    close = difflib.get_close_matches(fold(text), by_fold, n=1, cutoff=0.6)
    return by_fold[close[0]] if close else None


def suggestion(text: str, options: Iterable[str]) -> str:
    """A remedy that names the nearest option, or lists them if they are few."""
    names = list(filter(None, options))
    if meant := nearest(text, names):
        return f"Did you mean {meant}?"
    if not names:
        return "There is none to choose from: add it first."
    return f"Use one of: {', '.join(names[:30])}{', …' if len(names) > 30 else '.'}"


def quoted(text: str) -> str:
    """A user's text, short enough for a message and with no control characters."""
    return repr(text if len(text) <= 60 else f"{text[:59]}…")


def read_choice(text: str, choices: tuple[str, ...]) -> str:
    if text in choices:
        return text
    if alike := spelled_alike(text, choices):
        return alike[0]
    raise CellError(f"{quoted(text)} is not a known value.", suggestion(text, choices))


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
