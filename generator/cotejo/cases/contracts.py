"""The types of contract, each as a row of traits. A rule asks for a trait, never for a code."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

Contract = Literal["DCC", "OC", "EG", "SP"]
VirtualKind = Literal["decoupled", "coupled", "capacity", "energy"]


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

    @property
    def firm_energy(self) -> bool:
        """Capacity with energy (potencia con energía asociada)."""
        return self.firm and self.sells_energy

    @property
    def load_curve(self) -> bool:
        """It guarantees a profile that must be taken. The load factors bind no other."""
        return self.firm and self.must_take


TRAITS: Mapping[Contract, Traits] = {
    "DCC": Traits(firm=True, must_take=True, dispatchable=False),
    "OC": Traits(firm=True, must_take=False, dispatchable=True),
    "EG": Traits(firm=False, must_take=True, dispatchable=False),
    "SP": Traits(firm=True, must_take=False, dispatchable=False),
}
_NONE = Traits(firm=False, must_take=False, dispatchable=False)
_ALL = Traits(firm=True, must_take=True, dispatchable=True)


def having(trait: Callable[[Traits], bool]) -> tuple[Contract, ...]:
    """The codes of the types with a trait, for a selector such as a limit's."""
    return tuple(code for code, traits in TRAITS.items() if trait(traits))


def surely(contract: Contract | None) -> Traits:
    """The traits that it is known to have: none, if the record does not state its type."""
    return _NONE if contract is None else TRAITS[contract]


def possibly(contract: Contract | None) -> Traits:
    """The traits that it is not known to lack: all, if the record does not state its type."""
    return _ALL if contract is None else TRAITS[contract]


@dataclass(frozen=True)
class VirtualTraits:
    """What a kind of virtual offer sells (CNEE-275-2025, section 3.5)."""

    firm: bool
    """Its MW are capacity, and are paid for. Otherwise they are equivalent MW, and cost nothing."""
    sells_energy: bool
    energy_within_mw: bool
    """It sells energy, and in no hour more than its MW."""


VIRTUAL_TRAITS: Mapping[VirtualKind, VirtualTraits] = {
    "decoupled": VirtualTraits(firm=True, sells_energy=True, energy_within_mw=False),
    "coupled": VirtualTraits(firm=True, sells_energy=True, energy_within_mw=True),
    "capacity": VirtualTraits(firm=True, sells_energy=False, energy_within_mw=False),
    "energy": VirtualTraits(firm=False, sells_energy=True, energy_within_mw=True),
}
