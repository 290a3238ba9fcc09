"""The only time that a published file may carry, so that two builds are byte-identical."""

import datetime
import os

from cotejo.errors import InputError, Problem


def build_time() -> datetime.datetime:
    """The moment that `SOURCE_DATE_EPOCH` names, or else the first that a zip file can hold."""
    seconds = os.environ.get("SOURCE_DATE_EPOCH")
    if not seconds:
        return datetime.datetime(1980, 1, 1, tzinfo=datetime.UTC)
    try:
        return datetime.datetime.fromtimestamp(int(seconds), datetime.UTC)
    except (ValueError, OverflowError, OSError):
        cause = f"SOURCE_DATE_EPOCH is {seconds!r}, which is not a time."
        raise InputError(
            Problem("", cause, "Give whole seconds since 1970, or unset it.")
        ) from None
