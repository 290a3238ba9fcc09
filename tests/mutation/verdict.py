"""Tries the faults, and prints those that no test catches."""

from mutation.forks import OUT_OF_TIME
from mutation.trial import Trial


def all_caught(files, tried, equivalent, jobs):
    """`files` has the test files of every fault, and `equivalent` the reasons for harmless ones.

    A harmless fault is tried on its nearest file. It is listed wrongly if caught, or if its entry
    no longer names exactly one fault.
    """
    excused = [fault for fault in tried if _entry(fault) in equivalent]
    trial = Trial({f: files[f][:1] if f in excused else files[f] for f in tried}, jobs)
    trial.start()
    entries = [_entry(fault) for fault in files]
    stale = [entry for entry in equivalent if entries.count(entry) != 1]
    stale += [_entry(fault) for fault in excused if fault in trial.caught]
    missed = [fault for fault in tried if fault not in trial.caught and fault not in excused]
    for run in (run for runs in trial.runs.values() for run in runs if run.outcome == "failed"):
        print(f"Not used, as it fails with no fault: {run.test}")
    for fault in excused:
        print(f"Changes nothing: {fault}. {equivalent[_entry(fault)]}")
    for entry in stale:
        print(f"Wrongly listed as changing nothing: {entry}")
    for fault in missed:
        print(f"Not caught: {fault}")
    endless = sum(test == OUT_OF_TIME for test in trial.caught.values())
    caught = len(tried) - len(excused) - len(missed)
    print(
        f"Planted faults caught: {caught:,} of {caught + len(missed):,}"
        f" ({endless} by a test that never ends). Others that change nothing: {len(excused)}."
    )
    return not missed and not stale


def _entry(fault):
    return f"{fault.path.name}: {fault.change}"
