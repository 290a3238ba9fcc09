"""Reads and writes the JSON files in which the gate keeps what was accepted."""

import json
import os
from pathlib import Path
from typing import TypeVar

from pydantic import BaseModel, ValidationError

from cotejo.cases.reading.files import read_within
from cotejo.cases.reading.text_files import decode
from cotejo.errors import InputError, Problem

FORMAT = 1
M = TypeVar("M", bound=BaseModel)


def read_stored(path: Path, model: type[M], noun: str) -> M | None:
    """None if there is no such file."""
    if not path.exists() and not path.is_symlink():
        return None
    text = decode(read_within(path.parent, path), str(path))
    remedy = "Restore it, or delete it and run `cotejo check --accept`."
    try:
        stored = json.loads(text)
        version = stored.get("format") if isinstance(stored, dict) else None
        if isinstance(version, int) and version != FORMAT:
            cause = f"This {noun} is in format {version}, and Cotejo reads format {FORMAT}."
            raise InputError(Problem(str(path), cause, "Install a newer Cotejo."))
        return model.model_validate(stored)
    except ValidationError as error:
        where = "/".join(map(str, error.errors()[0]["loc"]))
        cause = f"It is not a {noun} ({where}: {error.errors()[0]['msg']})."
        raise InputError(Problem(str(path), cause, remedy)) from None
    except (ValueError, RecursionError) as error:
        row = getattr(error, "lineno", None)
        raise InputError(Problem(str(path), "It is not valid JSON.", remedy, row)) from None


def write_stored(path: Path, text: str) -> None:
    """Replaces the file in one step, so that a crash leaves the old one whole."""
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        with draft.open("x", encoding="utf-8", newline="\n") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
