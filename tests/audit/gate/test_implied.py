import pytest

from cotejo.audit.gate.baseline import baseline_of
from cotejo.audit.gate.comparison import compare
from support.cases import audited

CHECK = "theoretical.price.genor.fuel"


@pytest.mark.parametrize(
    ("kept", "moved"),
    [({}, []), ({"first_bunker_price": (1.0, 2.0)}, [CHECK]), ({"gone": (1.0, 2.0)}, [CHECK])],
)
def test_an_implied_range_may_be_added_but_not_moved_or_lost(kept, moved):
    audit = audited("energuate-1-2019")
    old = baseline_of(audit)
    assert list(old.checks[CHECK].implied) == ["first_bunker_price"]
    old.checks[CHECK] = old.checks[CHECK].model_copy(update={"implied": kept})
    assert [divergence.id for divergence in compare(audit, old)] == moved
