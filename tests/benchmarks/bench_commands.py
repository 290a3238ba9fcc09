"""The two commands that work on every bundled case, from start to exit."""

from measure import Row, cotejo

ABOUT = 1.1
"""A target of "about" so many seconds allows a tenth more."""


def rows(bench):
    check = cotejo("check")
    yield Row("`cotejo check`, all cases", "about 15 s", _cost(check), check.seconds <= 15 * ABOUT)

    build = cotejo("build", "--out", bench.folder / "site")
    cores = build.cpu_seconds / build.seconds
    yield Row(
        "`cotejo build`, all cases, both languages",
        "about 45 s, using both cores",
        f"{_cost(build)}; {cores:.1f} cores busy",
        build.seconds <= 45 * ABOUT and cores > 1.3,
    )


def _cost(run):
    return f"{run.seconds:.1f} s ({run.cpu_seconds:.1f} s of CPU) and {run.peak_mb:,.0f} MB"
