"""A site served under a sub-path, and a Chromium that may ask for nothing else."""

import shutil
import threading
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

from playwright.sync_api import Page, expect, sync_playwright

SUB_PATH = "/under/a-path/"
DESKTOP = {"width": 1280, "height": 800}
PHONE = {"width": 360, "height": 740}
PATIENCE_MS = 60_000


class _UnderSubPath(SimpleHTTPRequestHandler):
    def translate_path(self, path):
        inside = path.removeprefix(SUB_PATH) if path.startswith(SUB_PATH) else "outside-the-site"
        return super().translate_path(f"/{inside}")

    def log_message(self, *_):
        """A failed request shows in the browser's console, which the tests read."""


@contextmanager
def served(site):
    """The address of `site` on a server of the test's own."""
    handler = partial(_UnderSubPath, directory=str(site))
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{SUB_PATH}"
        finally:
            server.shutdown()


@contextmanager
def chromium():
    """The system's Chromium, or else Playwright's. With neither, the tests fail."""
    names = ("chromium", "chromium-browser", "google-chrome")
    executable = next(filter(None, map(shutil.which, names)), None)
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=executable, args=["--disable-gpu"])
        try:
            yield browser
        finally:
            browser.close()


@dataclass
class Visit:
    page: Page
    requests: list[str] = field(default_factory=list)
    outside: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)

    def draw_charts(self):
        """Scrolls to each chart as a reader would, and waits for its marks. Of a run of small
        charts, which are all alike, the first four stand for the rest."""
        plots = self.page.locator(".chart:not(.small-charts > :nth-child(n+5)) .plot").all()
        for plot in plots:
            plot.scroll_into_view_if_needed()
            expect(plot.locator(".trace").first).to_be_attached()
        return len(plots)


@contextmanager
def visiting(browser, root, path, **settings):
    """Opens a page. A request that leaves the site is recorded, and never sent."""
    with browser.new_context(**{"viewport": DESKTOP} | settings) as context:
        context.set_default_timeout(PATIENCE_MS)
        visit = Visit(context.new_page())

        def refuse(route):
            visit.outside.append(route.request.url)
            route.abort()

        context.route(lambda url: not url.startswith(root), refuse)
        context.on("request", lambda request: visit.requests.append(request.url))
        context.on("console", lambda line: line.type == "error" and visit.errors.append(line.text))
        visit.page.on("pageerror", lambda error: visit.errors.append(str(error)))
        visit.page.goto(root + path)
        yield visit
