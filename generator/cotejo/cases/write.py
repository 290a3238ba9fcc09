"""Writes a new case, as a folder or as a workbook. It never replaces what is there."""

import csv
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import yaml

from cotejo.cases.case import Tables
from cotejo.cases.reading.files import SETTINGS_FILE
from cotejo.errors import InputError, Problem

_OTHER_SPREADSHEETS = (".xls", ".xlsm", ".xlsb", ".ods", ".csv")


def require_free(path: Path) -> None:
    """Raises `InputError` unless `path` is new or an empty folder."""
    if path.suffix.lower() in _OTHER_SPREADSHEETS:
        remedy = "End the name in .xlsx for a workbook, or drop the ending for a folder."
        raise InputError(Problem(str(path), f"A case cannot be a {path.suffix} file.", remedy))
    if path.is_symlink() or (path.exists() and (not path.is_dir() or any(path.iterdir()))):
        raise InputError(Problem(str(path), "It already exists.", "Choose another path."))


def write_case(path: Path, header: Mapping[str, Any], tables: Tables) -> None:
    """Writes a workbook if `path` ends in `.xlsx`, else a folder."""
    workbook = path.suffix.lower() == ".xlsx"
    try:
        require_free(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        if workbook:
            from cotejo.cases.write_workbook import workbook_bytes

            path.write_bytes(workbook_bytes(header, tables))
        else:
            _write_folder(path, header, tables)
    except OSError as error:
        cause = f"It cannot be written ({error.strerror})."
        raise InputError(Problem(str(path), cause, "Choose another path.")) from None


def _write_folder(path: Path, header: Mapping[str, Any], tables: Tables) -> None:
    existed = path.exists()
    path.mkdir(exist_ok=True)
    try:
        settings = yaml.safe_dump(dict(header), allow_unicode=True, sort_keys=False, width=100)
        (path / SETTINGS_FILE).write_text(settings, encoding="utf-8", newline="\n")
        for name, rows in tables.items():
            with (path / f"{name}.csv").open("w", encoding="utf-8", newline="") as file:
                csv.writer(file, lineterminator="\n").writerows(rows)
    except BaseException:
        shutil.rmtree(path, ignore_errors=True)  # half a case would load as a different one
        if existed:
            path.mkdir(exist_ok=True)
        raise
