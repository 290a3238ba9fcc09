"""Worker processes that never outlive the build."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from multiprocessing.connection import Connection

from cotejo.errors import InputError, Problem

_MOST_WORKERS = 6
"""Each loads the solver and the PDF engine; more would cost memory and save no time."""
_OBJECTS_BETWEEN_COLLECTIONS = 100_000
"""Nearly all that a worker makes stays in use, so Python's default of 700 only wastes time."""


def worker_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, _MOST_WORKERS)


@contextmanager
def workers() -> Iterator[ProcessPoolExecutor]:
    """A worker for each core. Leaving the block stops them, whatever they are doing."""
    # Forking would copy the solver's and the progress bar's threads in whatever state they are.
    context = multiprocessing.get_context("spawn")
    lifeline, held = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(worker_count(), context, _follow, (lifeline,))
    try:
        yield pool
    except BrokenExecutor as error:
        cause = "A worker process ended abruptly, perhaps for lack of memory."
        raise InputError(Problem("", cause, "Free some, or build fewer cases.")) from error
    finally:
        held.close()
        pool.shutdown(cancel_futures=True)
        lifeline.close()


def _follow(lifeline: Connection) -> None:
    """Leaves Ctrl-C to the build, and ends when the build lets go or dies."""

    def wait() -> None:
        lifeline.poll(None)
        os._exit(1)

    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait, daemon=True).start()
