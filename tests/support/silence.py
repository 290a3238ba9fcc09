"""Trials that change one cell of a true record. Each gives the faults that it found, in words."""

import csv
import math
import random
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from cotejo.audit.cheapest.answer import Cheapest
from cotejo.audit.mutation import unread
from cotejo.audit.run import audit
from cotejo.cases.load import load_case
from support.disclosure import STAGES, Record, write_record
from support.planted import planted

OUTCOME = ("awards", "awarded_mw", "awarded_totals", "awarded_energy", "indicators")
_OF_A_DEARER_AWARD = ("optimality.cost", "optimality.mean_mw", "optimality.energy")
_STRENGTH = {"unverifiable": 0, "discrepancy": 0, "consistent": 1, "reproduced": 2}
_RANGE_SLACK = 0.03
"""As the gate allows: an end is rounded outward, and a search stops near its bound."""


@dataclass(frozen=True)
class Cell:
    figure: object
    path: Path
    row: int
    column: str

    @contextmanager
    def holding(self, text):
        before = self.path.read_text("utf-8")
        rows = list(csv.reader(before.splitlines()))
        rows[self.row - 1][rows[0].index(self.column)] = text
        self.path.write_text("".join(",".join(row) + "\n" for row in rows), "utf-8")
        yield
        self.path.write_text(before, "utf-8")

    @property
    def may_be_blank(self):
        """True where an empty cell means unpublished. Elsewhere it means none, which is untrue."""
        if self.path.stem == "indicators":
            return self.column != "value"
        unpublished = ("awards", "awarded_totals", "awarded_energy", "offers", "virtual_offers")
        return self.path.stem in unpublished or self.column in ("capacity_price", "ctung")


class Trial:
    def __init__(self, seed, folder):
        self.truth, rng = planted(seed), random.Random(seed)
        # Only with its MWh does the record of a dear dispatch tell the truth.
        energy = self.truth.plant == "dispatch" or rng.random() < 0.6
        self.record = Record(rng.choice([*STAGES, STAGES[-1]]), energy)
        self.folder = write_record(folder, self.truth, self.record)
        self.whole = self._audit()

    def _audit(self):
        return audit(load_case(self.folder))

    def _pick(self, purpose, wanted):
        """A table first, so that the hourly ones do not crowd out the rest."""
        case, tables = self.whole.case, {}
        for name, rows in case.typed.items():
            for row in rows:
                for column in case.tables[name].columns:
                    figure = case.tables[name].figure(row.key, column)
                    cell = Cell(figure, self.folder / f"{name}.csv", row.number, column)
                    if figure and wanted(cell):
                        tables.setdefault(name, []).append(cell)
        rng = random.Random(f"{self.truth.seed} {purpose}")
        return rng.choice(rng.choice(list(tables.values()))) if tables else None

    def accusations(self, found):
        """The only true one is that a dearer award was planted."""
        dearer = self.truth.plant != "optimum"
        return [
            f"{check.id} accuses"
            for check in found.checks
            if check.verdict == "discrepancy"
            and not (dearer and check.id.startswith(_OF_A_DEARER_AWARD))
        ]

    def withholding(self, mark, ref=""):
        """With a figure blank or `?`. Read backwards, this adds a true figure to a record."""
        cell = self._pick(mark, lambda c: c.figure.ref.startswith(ref) and (mark or c.may_be_blank))
        with cell.holding(mark):
            less = self._audit()
        before = _verdicts(self.whole)
        faults = [
            f"{id} goes from {before[id]} to {verdict}"
            for id, verdict in _verdicts(less).items()
            if id in before and _STRENGTH[verdict] > _STRENGTH[before[id]]
        ]
        faults += self.accusations(less) + _narrower(self.whole, less)
        return [f"{self.record}, {cell.figure.ref} as {mark!r}: {fault}" for fault in faults]

    def moving(self):
        """With a figure of the outcome far too large, or else far too small."""
        cell = self._pick("moving", lambda cell: cell.path.stem in OUTCOME)
        if cell is None or cell.figure in unread(self.whole):
            return []
        value, before = float(cell.figure), _verdicts(self.whole)
        most = 1.99 if cell.figure.ref.startswith("indicators/plant_factor") and value < 2 else None
        for moved in (most or 100 * value + 1_000_000, value / 100):
            with cell.holding(f"{moved:.{cell.figure.decimals}f}"):
                if _verdicts(self._audit()) != before:
                    return []
        return [f"{self.record}: nothing shows that {cell.figure.ref} is far off"]


def _verdicts(found):
    return {check.id: str(check.verdict) for check in found.checks}


def _narrower(whole, less):
    (was,), (now,) = whole.results(Cheapest), less.results(Cheapest)
    high_was, high_now = (math.inf if each.high is None else each.high for each in (was, now))
    # A gap may bring a premise of ours, under which a ceiling is another statement.
    alike = {each.id for each in now.premises} <= {each.id for each in was.premises}
    faults = {
        f"the floor rises from {was.low} to {now.low}": now.low > was.low * (1 + _RANGE_SLACK),
        f"the ceiling falls from {high_was} to {high_now}": alike
        and high_now < high_was * (1 - _RANGE_SLACK),
        f"the answer goes from {was.answer} to yes": now.answer == "yes" != was.answer,
    }
    return [fault for fault, found in faults.items() if found]
