"""The site, built once for every test that reads it."""

import fcntl
import logging
import os

import pytest

from support.cli import run


def _shared(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    return base.parent if "PYTEST_XDIST_WORKER" in os.environ else base


@pytest.fixture(scope="session", autouse=True)
def _own_cache(tmp_path_factory):
    """What the tests keep between runs stays out of the user's folder."""
    os.environ["COTEJO_CACHE"] = str(_shared(tmp_path_factory) / "cache")


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder of a build of all the bundled cases. Parallel test processes share one.

    MkDocs's warnings go to a file beside it.
    """
    shared = _shared(tmp_path_factory)
    site = shared / "built-site"
    with (shared / "built-site.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not site.exists():
            log = logging.FileHandler(site.with_suffix(".warnings"), encoding="utf-8")
            log.setLevel(logging.WARNING)
            logging.getLogger("mkdocs").addHandler(log)
            result = run("build", "--out", site)
            logging.getLogger("mkdocs").removeHandler(log)
            log.close()
            assert result.code == 0, result.err
    return site
