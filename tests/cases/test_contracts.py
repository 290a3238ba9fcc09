import pytest

from cotejo.cases.contracts import TRAITS, having, possibly, surely


def test_derived_traits_pick_out_the_contracts_that_the_rules_name():
    assert having(lambda traits: traits.sells_energy) == ("DCC", "OC", "EG")
    assert having(lambda traits: traits.firm_energy) == ("DCC", "OC")
    assert having(lambda traits: traits.load_curve) == ("DCC",)


@pytest.mark.parametrize(
    "trait", ["firm", "must_take", "dispatchable", "sells_energy", "firm_energy", "load_curve"]
)
def test_of_an_unstated_contract_no_trait_is_certain_and_none_is_ruled_out(trait):
    assert not getattr(surely(None), trait)
    assert getattr(possibly(None), trait)


@pytest.mark.parametrize("code", TRAITS)
def test_a_stated_contract_leaves_no_doubt(code):
    assert surely(code) == possibly(code) == TRAITS[code]
