"""Slow results, kept between runs by their inputs and by the code. The folder is safe to delete."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from platformdirs import user_cache_path

FOLDER_VARIABLE = "COTEJO_CACHE"


def kept(name: str, inputs: Iterable[str], compute: Callable[[], Any]) -> Any:
    """What `compute` gives, which is JSON. A damaged or unwritable folder only costs time."""
    key = hashlib.sha256("\0".join([_code(), *inputs]).encode()).hexdigest()
    folder = Path(os.environ.get(FOLDER_VARIABLE) or user_cache_path("cotejo", appauthor=False))
    path = folder / name / f"{key}.json"
    with suppress(OSError, ValueError, TypeError, KeyError):
        stored = json.loads(path.read_bytes())
        if stored["digest"] == _digest(stored["value"]):
            return stored["value"]
    value = compute()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        draft = path.with_suffix(f".{os.getpid()}")
        draft.write_text(json.dumps({"digest": _digest(value), "value": value}), encoding="utf-8")
        draft.replace(path)
    return value


def _digest(value: Any) -> str:
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()


@cache
def _code() -> str:
    digest = hashlib.sha256()
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()
