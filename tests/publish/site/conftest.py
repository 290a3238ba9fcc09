from functools import partial

import pytest

from support.browser import chromium, served, visiting


@pytest.fixture(scope="module")
def browser():
    with chromium() as opened:
        yield opened


@pytest.fixture(scope="module")
def visit(browser, built_site):
    """Opens a page of the built site, by its path."""
    with served(built_site) as root:
        yield partial(visiting, browser, root)
