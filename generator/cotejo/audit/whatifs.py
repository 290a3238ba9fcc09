"""The what-ifs of a case, as the audit hands them to the report."""

from dataclasses import dataclass

from cotejo.audit.solved import Solved
from cotejo.award.whatifs.answers import WhatIfs


@dataclass(frozen=True, eq=False)
class Questioned:
    """A run of the model on published or synthetic inputs, and its what-ifs."""

    run: Solved
    answers: WhatIfs
