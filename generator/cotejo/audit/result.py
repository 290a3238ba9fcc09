"""What the audit may work out beside its checks, for the report to show."""

from typing import TypeAlias

from cotejo.audit.cheapest.answer import Cheapest, Narrowing, Ranged
from cotejo.audit.families.scenario import Scenario
from cotejo.audit.indexation.means import MeanPrice
from cotejo.audit.indexation.renewable import OmShare
from cotejo.audit.indexation.thermal import FuelTrend
from cotejo.audit.solved import Solved
from cotejo.audit.split.official import Split
from cotejo.audit.whatifs import Questioned
from cotejo.award.rounds.outcome import Replay
from cotejo.market.admission import Ruling
from cotejo.market.contract_prices import Schedule
from cotejo.market.settlement.statement import Settlement

Result: TypeAlias = (
    Cheapest
    | FuelTrend
    | MeanPrice
    | Narrowing
    | OmShare
    | Questioned
    | Ranged
    | Replay
    | Ruling
    | Scenario
    | Schedule
    | Settlement
    | Solved
    | Split
)
