"""Which downloads there are, and where they go."""

import hashlib
import json
import os
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path

from cotejo.audit.run import Audit
from cotejo.audit.solved import Solved
from cotejo.award.solve import write_model
from cotejo.award.tender import HOURS
from cotejo.cases.tables.outcome import Award
from cotejo.messages import msg
from cotejo.publish.downloads import ocds, open_data
from cotejo.report.document import Download
from cotejo.report.draft import draft_banner

_FOLDER = "downloads"
_CHECKSUMS = "SHA256SUMS"
_LARGEST_MODEL = 50_000
"""Offers × hours. A larger model is left to `cotejo solve --write-model`."""


def listing(audits: Sequence[Audit]) -> tuple[Download, ...]:
    """Every file that the functions below write for these cases."""
    return (
        *(
            _download(f"{name}.{suffix}", name, format=suffix.upper())
            for name in ("cheapest", "checks", "figures")
            for suffix in ("csv", "json")
        ),
        _download("datapackage.json", "package"),
        _download(_CHECKSUMS, "checksums"),
        *(download for audit in audits for download, _ in _case_files(audit)),
    )


def write_case_downloads(audit: Audit, site: Path) -> None:
    """The case's workbook, its award as OCDS, and the model of each run."""
    (site / _FOLDER).mkdir(parents=True, exist_ok=True)
    for download, write in _case_files(audit):
        write(site / download.path)


def write_open_data(audits: Sequence[Audit], site: Path) -> None:
    """The real cases' answers, checks and figures, with the data package that describes them."""
    folder = site / _FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    real = sorted((a for a in audits if not a.case.header.synthetic), key=lambda a: a.case.id)
    for name, content in open_data.package(real).items():
        (folder / name).write_bytes(content)


def write_checksums(site: Path) -> None:
    """`SHA256SUMS` for every download and annex, as `sha256sum --check` reads it. Call it last."""
    folder = site / _FOLDER
    folder.mkdir(parents=True, exist_ok=True)
    digests = {
        Path(os.path.relpath(path, folder)).as_posix(): hashlib.sha256(path.read_bytes())
        for path in [*folder.rglob("*"), *site.glob("annexes/*.pdf")]
        if path.is_file() and path.suffix != ".html" and path.name != _CHECKSUMS
    }
    lines = (f"{digests[name].hexdigest()}  {name}\n" for name in sorted(digests))
    (folder / _CHECKSUMS).write_bytes("".join(lines).encode())


def _download(name: str, kind: str, case: str = "", **fields: object) -> Download:
    title, about = (msg(f"downloads.{kind}{part}", **fields) for part in ("", ".about"))
    return Download(f"{_FOLDER}/{name}", title, about, case)


def _case_files(audit: Audit) -> Iterator[tuple[Download, Callable[[Path], None]]]:
    case = audit.case
    workbook = _download(f"{case.id}-verification.xlsx", "workbook", case.id)
    yield workbook, partial(_write_workbook, audit)
    if case.rows(Award) and not case.header.synthetic:
        yield _download(f"{case.id}-ocds.json", "ocds", case.id), partial(_write_ocds, audit)
    for run in audit.results(Solved):
        if len(run.tender.offers) * len(run.tender.months) * HOURS <= _LARGEST_MODEL:
            model = _download(f"{case.id}-{run.id}.lp", "model", case.id, run=run.label)
            yield model, partial(_write_model, audit, run)


def _write_workbook(audit: Audit, path: Path) -> None:
    from cotejo.publish.downloads.workbook import workbook_bytes

    path.write_bytes(workbook_bytes(audit))


def _write_ocds(audit: Audit, path: Path) -> None:
    text = json.dumps(ocds.release_package(audit.case, audit.draft), ensure_ascii=False, indent=2)
    path.write_bytes(f"{text}\n".encode())


def _write_model(audit: Audit, run: Solved, path: Path) -> None:
    """The LP file, under a comment that says how far to trust it once it travels alone."""
    write_model(run.tender, path)
    inputs = "SYNTHETIC" if audit.case.header.synthetic else f"at their weakest {run.origin}"
    comment = f"\\ Case {audit.case.id}, run {run.id}. Not official; its inputs are {inputs}.\n"
    if audit.draft:
        comment = f"\\ {draft_banner()}\n{comment}"
    path.write_bytes(comment.encode() + path.read_bytes())
