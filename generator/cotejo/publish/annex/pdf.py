"""Turns the annex's HTML into a PDF. Only this module knows WeasyPrint."""

import contextlib
import importlib
import io
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from cotejo.collector import collector_paused
from cotejo.errors import InputError, Problem
from cotejo.messages import Language
from cotejo.publish.annex.manuscript import Manuscript


def require_pango() -> None:
    """Fail early, naming the package to install, if the system cannot typeset."""
    try:
        # WeasyPrint prints its own advice to standard output, which is for results.
        with contextlib.redirect_stdout(io.StringIO()):
            importlib.import_module("weasyprint")
    except OSError as error:
        cause = "The PDF annexes need the system library Pango, which could not be loaded."
        remedy = (
            "Install it: `sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0` "
            "on Debian or Ubuntu, `sudo dnf install pango` on Fedora, `brew install pango` on "
            "macOS, or `pacman -S mingw-w64-ucrt-x86_64-pango` in MSYS2 on Windows."
        )
        raise InputError(Problem("", cause, remedy)) from error


def write_annex(manuscript: Manuscript, language: Language, site: Path) -> Path:
    """Write `annexes/CASE-LANGUAGE.pdf` under `site`."""
    path = site / "annexes" / f"{manuscript.annex.case}-{language}.pdf"
    path.parent.mkdir(parents=True, exist_ok=True)
    with collector_paused():
        path.write_bytes(lay_out(manuscript, language).write_pdf(pdf_variant="pdf/a-2a"))
    return path


def lay_out(manuscript: Manuscript, language: Language) -> Any:
    """The annex as WeasyPrint's pages."""
    require_pango()
    import weasyprint

    from cotejo.publish.annex.markup import compose  # it imports matplotlib

    html, assets = compose(manuscript, language)
    return weasyprint.HTML(string=html, url_fetcher=asset_fetcher(assets)).render()


def asset_fetcher(assets: Mapping[str, bytes]) -> Any:
    """A URL fetcher that serves `assets` from memory, and can reach no file and no host."""
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class Assets(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            kind = "image/svg+xml" if url.endswith(".svg") else "font/ttf"
            return URLFetcherResponse(url, assets[url], {"Content-Type": kind})

    return Assets(allowed_protocols=(), fail_on_errors=True)
