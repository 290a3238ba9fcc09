"""What this release does otherwise than the last, as declared in the YAML files beside this one.

Each file is named after a family of checks, and holds a list. An entry has `checks`, a pattern in
which `*` stands for any text; `why`, with `en` and `es`; and a `change`:

- `retired`: the checks are gone. `replaced_by` lists patterns, and is empty if they were withdrawn.
- `corrected`: the verdict was wrong. `was` and `now` list the verdicts before and after.
  In `now`, `null` means that the check is no longer made on such a case.
  It fails a released baseline, unless the check agrees and its verdict only grew stronger.
- `refined`: the verdict stands, and its values are worked out otherwise.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Literal

import yaml
from pydantic import ConfigDict, TypeAdapter, with_config

from cotejo.audit.check import Verdict
from cotejo.cases.case import Case
from cotejo.cases.tables.retired import RetiredCheck
from cotejo.messages import Text

Change = Literal["retired", "corrected", "refined"]


@with_config(ConfigDict(extra="forbid"))
@dataclass(frozen=True)
class Revision:
    checks: str
    change: Change
    why: Text
    replaced_by: tuple[str, ...] = ()
    was: tuple[Verdict, ...] = tuple(Verdict)
    now: tuple[Verdict | None, ...] = tuple(Verdict)


@cache
def declared() -> tuple[Revision, ...]:
    read = TypeAdapter(list[Revision]).validate_python
    return tuple(
        revision
        for path in sorted(Path(__file__).parent.glob("*.yaml"))
        for revision in read(yaml.safe_load(path.read_text(encoding="utf-8")))
    )


def revisions(case: Case, change: Change, check_id: str | None = None) -> Iterator[Revision]:
    """Those that bear on a check, or on any; the case's own first."""
    own = [
        Revision(pattern, "retired", row.why, row.replaced_by)
        for row in case.rows(RetiredCheck)
        for pattern in row.checks
    ]
    for each in (*own, *declared()):
        if each.change == change and (check_id is None or fnmatchcase(check_id, each.checks)):
            yield each
