from functools import partial

from safeworking.desk.clock import opening_time
from safeworking.desk.deciding import decide_line
from safeworking.rules.catalogue import Rule
from safeworking.verification.knockouts import decide_without
from tests.support import rehearse


def test_a_kernel_without_one_rule_still_heeds_the_overrun_in_a_refused_line():
    """Otherwise any rule could be credited with the hazard that follows."""
    state, _ = rehearse("train 101 length 400 loco 81 at Birch\norder 101 to km 25\ngrant TO1")
    line, now = "establish 101 at km 35 loco 81 stationary complete", opening_time(state.territory.zone)
    whole, _ = decide_line(state, line, now, "NCO", ())
    less, _ = decide_line(state, line, now, "NCO", (), partial(decide_without, frozenset({Rule.CLEAR_WAY})))
    assert whole.state.closures and less.state.closures == whole.state.closures
