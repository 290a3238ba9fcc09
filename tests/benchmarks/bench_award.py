"""The fast path against the hourly model. Times are `solve`'s own: model building and solving."""

from statistics import median

from measure import Row


def rows(bench):
    fast = [bench.solved(seed) for seed in bench.seeds]
    hourly = [bench.solved(seed, formulation="hourly") for seed in bench.seeds]
    pairs = [(one.json, other.json) for one, other in zip(fast, hourly, strict=True)]
    ratios = [slow["seconds"] / quick["seconds"] for quick, slow in pairs]
    apart = max(abs(quick["objective"] / slow["objective"] - 1) for quick, slow in pairs)
    yield Row(
        "48 offers, 15 years",
        "median 100× faster than the hourly model, same cost within 1e-6",
        f"{median(ratios):,.0f}× ({min(ratios):,.0f} to {max(ratios):,.0f}): {_cost(fast)} "
        f"against {_cost(hourly)}; costs within {apart:.0e}",
        median(ratios) >= 100 and apart <= 1e-6,
    )

    large = [bench.solved(seed, offers=480) for seed in bench.seeds]
    gap, slowest = (max(run.json[key] for run in large) for key in ("gap", "seconds"))
    sooner = slowest < min(map(bench.hourly_seconds, bench.seeds))
    yield Row(
        "480 offers, 15 years",
        "gap ≤ 1e-4, sooner than the hourly model solves 48, under 1 GB",
        f"gap at most {gap:.0e}; {_cost(large)}; slowest {slowest:.2f} s",
        gap <= 1e-4 and sooner and max(run.peak_mb for run in large) < 1000,
    )


def _cost(runs):
    """The median time and the peak memory."""
    seconds = median(run.json["seconds"] for run in runs)
    return f"{seconds:.2f} s and {max(run.peak_mb for run in runs):,.0f} MB"
