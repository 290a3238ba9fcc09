"""The site, built once for every test that reads it."""

import fcntl
import os

import pytest

from support.cli import run


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder of a build of all the bundled cases. Parallel test processes share one."""
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    site = shared / "built-site"
    with (shared / "built-site.lock").open("w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if not site.exists():
            result = run("build", "--out", site)
            assert result.code == 0, result.err
    return site
