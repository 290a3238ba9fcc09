import multiprocessing
import os
import time

import pytest

from cotejo.errors import InputError
from cotejo.publish.workers import workers


def test_a_worker_that_dies_gives_a_message():
    with pytest.raises(InputError, match="ended abruptly"), workers() as pool:
        pool.submit(os._exit, 1).result()


def test_a_failure_stops_the_workers_in_the_middle_of_their_jobs():
    with pytest.raises(ZeroDivisionError), workers() as pool:
        pool.submit(os.getpid).result()
        pool.submit(time.sleep, 3600)
        raise ZeroDivisionError
    assert multiprocessing.active_children() == []
