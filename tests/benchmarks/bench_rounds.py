"""Replaying an auction, as the whole command, against one solve of the hourly model."""

from statistics import median

from measure import Row, cotejo

ROUNDS = 28


def rows(bench):
    runs = [cotejo("rounds", bench.example(seed), "--json") for seed in bench.seeds]
    counts = [len(run.json["rounds"]) for run in runs]
    # A log that ends sooner is scaled up to the target's length.
    seconds = [
        run.seconds * max(1, ROUNDS / count) for run, count in zip(runs, counts, strict=True)
    ]
    hourly = [bench.hourly_seconds(seed) for seed in bench.seeds]
    yield Row(
        f"{ROUNDS} rounds of 48 offers, 15 years",
        "replayed in less time than one solve of the hourly model",
        f"{median(seconds):.1f} s (slowest {max(seconds):.1f} s; logs of {min(counts)} to "
        f"{max(counts)} rounds) against {median(hourly):.0f} s",
        all(ours < theirs for ours, theirs in zip(seconds, hourly, strict=True))
        and not any(run.json["breaches"] for run in runs),
    )
