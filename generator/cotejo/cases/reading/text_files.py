"""Reads delimited text in the encodings and with the delimiters that spreadsheets write."""

import codecs
import csv
import io
import itertools
import re
import unicodedata

from cotejo.cases import limits
from cotejo.cases.reading.sheet import Sheet
from cotejo.errors import InputError, Problem

_DELIMITERS = ",;\t|"
_ROWS_SAMPLED = 40
_BRACKETS = re.compile(r"\[[^\]]*\]|\([^)]*\)")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]|^\xef\xbb\xbf")
_INVISIBLE = str.maketrans("\u00a0", " ", "\ufeff\u200b\x1a")


def decode(data: bytes, place: str) -> str:
    """The text in `data`, be it UTF-8, UTF-16 or Windows-1252."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif b"\0" in data[:2]:
        encodings = ["utf-16-be" if data[0] == 0 else "utf-16-le"]
    else:
        encodings = ["utf-8", "cp1252"]
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and _UTF8_ACCENT.search(data):
                # Read as Windows-1252, every accent that is right would turn wrong.
                cause = "It is UTF-8, but this row has a byte of another encoding."
                row = data.count(b"\n", 0, error.start) + 1
                raise InputError(Problem(place, cause, "Retype the row.", row)) from None
            continue
        if not _CONTROL.search(text):
            return unicodedata.normalize("NFC", text.translate(_INVISIBLE))
    raise InputError(Problem(place, "This is not a text file.", "Save it again as UTF-8 text."))


def read_csv(data: bytes, name: str, place: str) -> Sheet:
    text = decode(data, place)
    declared = re.match(r'"?sep=(.)"?[^\S\r\n]*(?=[\r\n])', text, re.IGNORECASE)
    text = text[declared.end() :] if declared else text
    delimiter = declared[1] if declared else max(_DELIMITERS, key=lambda d: _fit(text, d))
    if text.count(delimiter) + text.count("\n") > limits.CELLS:
        raise InputError(Problem(place, f"It has over {limits.CELLS:,} cells.", "Shorten it."))
    reader = csv.reader(
        io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
    )
    rows, number = [], 0
    try:
        for number, row in enumerate(reader, 1):
            cells = list(map(str.strip, row))
            if any(cells):
                rows.append((number, cells))
    except csv.Error as error:
        cause = f"A quoted cell is broken or too long ({error})."
        remedy = 'Close its quotes, and write a quote inside it as "".'
        raise InputError(Problem(place, cause, remedy, number + 1)) from None
    return Sheet(name, place, rows, delimiter)


def _fit(text: str, delimiter: str) -> tuple[int, int]:
    """How well `delimiter` splits the text: a header row holds no other delimiter."""
    others = re.compile(f"[{_DELIMITERS.replace(delimiter, '')}]")
    reader = csv.reader(io.StringIO(text[:200_000], newline=""), delimiter=delimiter)
    try:
        rows = list(itertools.islice(reader, _ROWS_SAMPLED))
    except csv.Error:
        return 0, 0
    headers = [row for row in rows if not others.search(_BRACKETS.sub("", " ".join(row)))]
    width = max((len(row) for row in headers), default=0)
    return width, sum(len(row) == width for row in rows)
