"""Runs each call in a copy of this process, which starts with everything already imported."""

import os
import pickle
import resource
import signal
import tempfile
import traceback
from pathlib import Path

OUT_OF_TIME = "out of time"
_MOST_BYTES = 4 << 30
"""A fault that asks for more fails its test, and leaves the machine its memory."""


def forked(function, calls, jobs):
    """The result of `function(*call)` for each call, or `OUT_OF_TIME` if it met `limit_cpu`."""
    running, results = {}, {}
    for number, call in enumerate(calls):
        folder = tempfile.TemporaryDirectory()
        if not (child := os.fork()):
            _answer(function, call, Path(folder.name))
        running[child] = number, folder
        while running and (len(running) == jobs or number == len(calls) - 1):
            child, status = os.wait()
            if child in running:
                done, folder = running.pop(child)
                with folder:
                    results[done] = _result(os.waitstatus_to_exitcode(status), Path(folder.name))
    return [results[number] for number in range(len(calls))]


def limit_cpu(seconds):
    """Ends this copy after so much more CPU time, which a busy machine does not stretch."""
    signal.setitimer(signal.ITIMER_PROF, seconds)


def _answer(function, call, folder):
    code = 1
    try:
        resource.setrlimit(resource.RLIMIT_DATA, (_MOST_BYTES, _MOST_BYTES))
        tempfile.tempdir = str(folder)
        with (folder / "log").open("w") as log:
            os.dup2(log.fileno(), 1)
            os.dup2(log.fileno(), 2)
        (folder / "result").write_bytes(pickle.dumps(function(*call)))
        code = 0
    except BaseException:
        (folder / "log").write_text(traceback.format_exc())
    finally:
        os._exit(code)


def _result(code, folder):
    if code == -signal.SIGPROF:
        return OUT_OF_TIME
    if code:
        raise ChildProcessError(f"A trial ended with {code}.\n{(folder / 'log').read_text()}")
    return pickle.loads((folder / "result").read_bytes())
