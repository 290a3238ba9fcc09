"""Small cases written for one test, and the bundled ones."""

import shutil
import textwrap
from functools import cache
from pathlib import Path

import pytest
import yaml

from cotejo import bundle
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from cotejo.errors import InputError

SOURCES = Path(__file__).resolve().parents[3] / "shared" / "sources"
HEADER = {"format": 1, "id": "test", "start": "2026-05", "end": "2026-06"}


def write_case(tmp_path, header=None, **tables):
    """A case folder with `HEADER` updated by `header`, and each table given as CSV text."""
    settings = HEADER | (header or {})
    folder = tmp_path / settings["id"]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "case.yaml").write_text(yaml.safe_dump(settings, sort_keys=False), encoding="utf-8")
    for name, text in tables.items():
        data = text if isinstance(text, bytes) else textwrap.dedent(text).lstrip("\n").encode()
        (folder / f"{name}.csv").write_bytes(data)
    return folder


def refusal(path):
    """What loading the case at `path` is refused with, without the folder's own path."""
    with pytest.raises(InputError) as caught:
        load_case(path)
    return str(caught.value).replace(f"{path if path.is_dir() else path.parent}/", "")


def copy_case(case_id, tmp_path):
    return Path(shutil.copytree(bundle.DATA / case_id, tmp_path / case_id))


@cache
def bundled(case_id):
    return load_case(bundle.DATA / case_id)


@cache
def audited(case_id):
    return audit(bundled(case_id))
