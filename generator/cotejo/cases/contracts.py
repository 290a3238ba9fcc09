"""The types of contract, each as a row of traits. A rule asks for a trait, never for a code."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Contract = Literal["DCC", "OC", "EG", "SP"]


@dataclass(frozen=True)
class Traits:
    """What a type of contract sells (CNEE-275-2025, section 3.4)."""

    firm: bool
    """It guarantees its MW, and is paid for them. Otherwise they only scale its profile."""
    must_take: bool
    """The buyer takes its whole profile."""
    dispatchable: bool
    """The buyer takes any part of its profile."""

    @property
    def sells_energy(self) -> bool:
        """It has a price of energy."""
        return self.must_take or self.dispatchable


TRAITS: Mapping[Contract, Traits] = {
    "DCC": Traits(firm=True, must_take=True, dispatchable=False),
    "OC": Traits(firm=True, must_take=False, dispatchable=True),
    "EG": Traits(firm=False, must_take=True, dispatchable=False),
    "SP": Traits(firm=True, must_take=False, dispatchable=False),
}
