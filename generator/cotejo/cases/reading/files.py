"""Opens a case folder or workbook, and nothing outside it."""

import hashlib
from dataclasses import dataclass
from pathlib import Path

from cotejo.cases import limits
from cotejo.cases.reading.settings import Entry, sheet_entries, yaml_entries
from cotejo.cases.reading.sheet import Sheet
from cotejo.cases.reading.spelling import fold
from cotejo.cases.reading.text_files import read_csv
from cotejo.cases.reading.workbook import read_workbook
from cotejo.cases.tables import known_tables
from cotejo.errors import InputError, Problem

SETTINGS_FILE = "case.yaml"
SETTINGS_SHEET = "case"
_IGNORED = (".", "~", "_")
"""Hidden files, editors' locks, and the user's own working files or sheets."""


@dataclass(frozen=True)
class CaseFiles:
    settings: list[Entry]
    settings_place: str
    sheets: list[Sheet]
    digests: dict[str, str]
    problems: list[Problem]
    """Tables that could not be opened."""


def open_files(path: Path) -> CaseFiles:
    if path.name == SETTINGS_FILE and path.is_file():
        path = path.parent
    if path.is_dir():
        return _open_folder(path)
    if not path.exists():
        raise InputError(Problem(str(path), "There is no such case.", "Check the path."))
    if path.suffix.lower() != ".xlsx":
        remedy = f"Give a folder that holds {SETTINGS_FILE}, or a workbook saved as .xlsx."
        raise InputError(Problem(str(path), "This is not a case.", remedy))
    return _open_workbook(path)


def read_within(folder: Path, path: Path) -> bytes:
    """The bytes of a plain file that lies in `folder`, and is no link to somewhere else."""
    try:
        if not path.resolve().is_relative_to(folder.resolve()) or not path.is_file():
            cause = "This is a link out of the case, or not a plain file."
            raise InputError(Problem(str(path), cause, "Put the file itself there."))
        _refuse_too_large(path, path.stat().st_size)
        return path.read_bytes()
    except (OSError, RuntimeError) as error:  # a loop of links is a RuntimeError
        cause = f"It cannot be read ({getattr(error, 'strerror', 'a loop of links')})."
        raise InputError(Problem(str(path), cause, "Check its permissions.")) from None


def _refuse_too_large(path: Path, size: int) -> None:
    if size > limits.BYTES:
        cause = f"It is larger than the limit of {limits.BYTES // 10**6} MB."
        raise InputError(Problem(str(path), cause, "Remove what is not the case's data."))


def _open_workbook(path: Path) -> CaseFiles:
    data = read_within(path.resolve().parent, path)
    sheets = [s for s in read_workbook(data, str(path)) if not s.name.startswith(_IGNORED)]
    settings = next((s for s in sheets if fold(s.name) in (SETTINGS_SHEET, "caso")), None)
    if settings is None:
        cause = f"It has no sheet named {SETTINGS_SHEET}."
        raise InputError(Problem(str(path), cause, "Start from `cotejo new NAME.xlsx`."))
    tables = [sheet for sheet in sheets if sheet is not settings]
    return CaseFiles(sheet_entries(settings), settings.place, tables, _digest(path, data), [])


def _open_folder(folder: Path) -> CaseFiles:
    settings = folder / SETTINGS_FILE
    if not settings.exists():
        cause = f"This folder has no {SETTINGS_FILE}."
        raise InputError(Problem(str(folder), cause, "Start a case with `cotejo new`."))
    paths = sorted(path for path in folder.iterdir() if _is_table(path))
    _refuse_too_large(folder, sum(path.lstat().st_size for path in paths))
    data = read_within(folder, settings)
    files = CaseFiles(
        yaml_entries(data, str(settings)), str(settings), [], _digest(settings, data), []
    )
    for path in paths:
        try:
            data = read_within(folder, path)
            files.digests.update(_digest(path, data))
            files.sheets.append(read_csv(data, path.stem, str(path)))
        except InputError as error:
            files.problems.extend(error.problems)
    return files


def _is_table(path: Path) -> bool:
    suffix = path.suffix.lower()
    unicode_text = suffix == ".txt" and path.stem.lower() in known_tables()  # Excel's UTF-16
    return not path.name.startswith(_IGNORED) and (suffix in (".csv", ".tsv") or unicode_text)


def _digest(path: Path, data: bytes) -> dict[str, str]:
    return {path.name: hashlib.sha256(data).hexdigest()}
