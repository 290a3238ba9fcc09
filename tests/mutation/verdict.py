"""Tries the faults, and prints those that no test catches."""

from mutation.forks import OUT_OF_TIME
from mutation.trial import Trial


def all_caught(files, tried, equivalent, jobs, *, engine=(), partly=()):
    """`files` has the test files of every fault, and `equivalent` the reasons for harmless ones.

    A harmless fault is tried on its nearest file. It is listed wrongly if caught, or if its entry
    no longer names exactly one fault. The modules of the `engine` are counted apart, and a
    survivor in one that is only `partly` caught is counted and printed, but passes.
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
        known = " (its module is listed as partly caught)" if fault.path in partly else ""
        print(f"Not caught{known}: {fault}")
    for name, inside in (("Planted faults", False), ("Faults in the range's engine", True)):
        if group := [fault for fault in tried if (fault.path in engine) == inside]:
            print(f"{name} caught: {_count(group, trial.caught, excused)}")
    return not stale and all(fault.path in partly for fault in missed)


def _count(faults, caught, excused):
    harmful = [fault for fault in faults if fault not in excused]
    tests = [caught[fault] for fault in harmful if fault in caught]
    return (
        f"{len(tests):,} of {len(harmful):,} ({tests.count(OUT_OF_TIME)} by a test that never"
        f" ends). Others that change nothing: {len(faults) - len(harmful)}."
    )


def _entry(fault):
    return f"{fault.path.name}: {fault.change}"
