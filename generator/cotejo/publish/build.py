"""Audits the cases, and writes the site, the annexes and the open data."""

import calendar
import os
import tempfile
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor, Future, as_completed
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig

from cotejo import bundle
from cotejo.audit.further import with_further_results
from cotejo.audit.gate.draft import why_a_draft
from cotejo.audit.gate.roster import roll_call
from cotejo.audit.run import Audit, audit
from cotejo.cases.case import Case
from cotejo.cases.doubts import doubts
from cotejo.cases.load import load_case
from cotejo.collector import collector_paused
from cotejo.errors import DraftError, InputError, Problem
from cotejo.messages import LANGUAGES
from cotejo.publish import annex, downloads
from cotejo.publish.clock import build_time
from cotejo.publish.folder import replace_folder, require_replaceable
from cotejo.publish.site.engine import configure, root_language, run_mkdocs
from cotejo.publish.site.pages import write_pages
from cotejo.publish.workers import worker_count, workers
from cotejo.report.case_report import CaseReport, report_case
from cotejo.report.site import MENU, in_order, site_pages

OnProgress = Callable[[int, int], None]
"""Takes the steps done and the steps in all."""

_EPOCH = "SOURCE_DATE_EPOCH"
_LATEST = calendar.timegm((2100, 1, 1, 0, 0, 0))
"""ZIP and gzip files cannot hold a date much later than this."""


def build(
    paths: Sequence[Path],
    out: Path,
    on_progress: OnProgress = lambda *_: None,
    *,
    strict: bool = False,
    folder: Path | None = None,
) -> list[Problem]:
    """Writes everything about the cases at `paths` to `out`, which changes only on success.

    A case that the gate does not pass is marked as a draft, or refused if `strict`. `folder` is
    the data folder if `paths` are all of it, so that a lost case is noticed.

    Returns the warnings. It starts processes, so a script must call it under
    `if __name__ == "__main__"`.
    """
    annex.require_pango()
    require_replaceable(out)
    cases = _load(paths)
    gone, _ = roll_call(folder, [case.id for case in cases]) if folder else ([], [])
    lost = [Problem(str(folder), f"{each.case}: {each.message}", "") for each in gone]
    if strict and lost:
        raise DraftError(*lost)
    steps, done = len(cases) * (1 + len(LANGUAGES)) + 3, count()

    def step(*_: object) -> None:
        on_progress(next(done), steps)

    step()
    with tempfile.TemporaryDirectory(prefix="cotejo-") as scratch, _build_date(cases):
        pages, site, files = (Path(scratch, name) for name in ("pages", "site", "files"))
        pages.mkdir()
        config = configure(pages, site)
        with workers() as pool, collector_paused():
            audited, drafts, jobs = _audit_all(pool, cases, files, step, strict)
            downloads.write_open_data([each for each, _ in audited], files)
            step()
            _write_site(audited, config)
            step()
            for job in as_completed(jobs):
                job.result()
        downloads.write_checksums(files)
        replace_folder(out, site, files)
        if bundle.IS_CHECKOUT and out.resolve() == bundle.ROOT / "site":
            replace_folder(bundle.DOCS / "generated", pages, files)
    step()
    found = [*lost, *drafts, *(doubt for case in cases for doubt in doubts(case))]
    return found + [warning for _, report in audited for warning in report.warnings]


def _load(paths: Sequence[Path]) -> list[Case]:
    """The cases, or the problems of all of them at once."""
    cases: dict[str, Case] = {}
    problems: list[Problem] = []
    for path in dict.fromkeys(paths):
        try:
            case = load_case(path)
        except InputError as error:
            problems += error.problems
            continue
        # Ids become file names, which some systems do not tell apart by their capitals.
        first = cases.setdefault(case.id.casefold(), case)
        if first.path.resolve() != case.path.resolve():
            cause = f"Its id, {case.id}, is also that of {first.path}."
            problems.append(Problem(str(path), cause, "Give each case an id of its own."))
    if problems:
        raise InputError(*problems)
    return [cases[key] for key in sorted(cases)]


@contextmanager
def _build_date(cases: Sequence[Case]) -> Iterator[None]:
    """Dates the output by `SOURCE_DATE_EPOCH` or else by the latest text, never by the clock."""
    earliest = int(build_time().timestamp())  # it also refuses a value that is not a time
    if os.environ.get(_EPOCH):
        yield
        return
    dates = [case.header.document.date for case in cases if case.header.document]
    seconds = [calendar.timegm(date.timetuple()) for date in dates if date]
    os.environ[_EPOCH] = str(min(max([earliest, *seconds]), _LATEST))
    try:
        yield
    finally:
        del os.environ[_EPOCH]


def _audit_all(
    pool: Executor, cases: Sequence[Case], files: Path, step: Callable[..., None], strict: bool
) -> tuple[list[tuple[Audit, CaseReport]], list[Problem], list[Future[Path]]]:
    """Audits the cases, and sets the workers to print the annexes."""
    audits = [pool.submit(_audit, case.path, files, strict) for case in cases]
    waiting: list[annex.Manuscript] = []
    jobs: list[Future[Path]] = []
    for done, finished in enumerate(as_completed(audits), 1):
        if isinstance(finished.exception(), DraftError):
            raise DraftError(*_refusals(audits))
        *_, manuscript = finished.result()
        waiting.append(manuscript)
        step()
        # Annexes wait until a worker is free. The longest go first, so that all finish together.
        if len(audits) - done < worker_count():
            for each in sorted(waiting, key=lambda each: -each.effort):
                jobs += [pool.submit(annex.write_annex, each, code, files) for code in LANGUAGES]
            waiting.clear()
    for job in jobs:
        job.add_done_callback(step)
    results = [job.result() for job in audits]
    return [each[:2] for each in results], [each[2] for each in results if each[2]], jobs


def _refusals(audits: Sequence[Future[Any]]) -> Iterator[Problem]:
    """Waits for every audit, so that one run names every draft."""
    for job in audits:
        if isinstance(error := job.exception(), DraftError):
            yield from error.problems


def _audit(
    path: Path, files: Path, strict: bool
) -> tuple[Audit, CaseReport, Problem | None, annex.Manuscript]:
    audited = audit(load_case(path))
    draft = why_a_draft(audited)
    if draft and strict:
        raise DraftError(draft)
    audited = with_further_results(replace(audited, draft=draft is not None))
    report = report_case(audited)
    with collector_paused():
        downloads.write_case_downloads(audited, files)
        return audited, report, draft, annex.prepare(report.annex)


def _write_site(audited: Sequence[tuple[Audit, CaseReport]], config: MkDocsConfig) -> None:
    reports = {each.case.id: report for each, report in audited}
    summaries = in_order([report.summary for report in reports.values()])
    pages = [*site_pages(summaries, downloads.listing([each for each, _ in audited]))]
    pages += [page for summary in summaries for page in reports[summary.id].pages]
    write_pages(pages, MENU, Path(config.docs_dir), root_language(config), config.site_url or "")
    run_mkdocs(config)
