from itertools import permutations, product

import pytest
from attrs import evolve
from hypothesis import given, settings
from hypothesis import strategies as st

from safeworking import InputError
from safeworking.control.priority.contenders import Contender, Terms, is_healthy
from safeworking.control.priority.networks import NETWORKS, Cause, Traffic, TrainClass
from safeworking.control.priority.ruling import rule_on
from tests.support import command, data

# Typed afresh from each source's Table 1. Classes joined by + share a row.
RANKS = {
    "ric-mcr": "peak-limited-stop peak-frequent-stop long-distance limited-stop express-freight frequent-stop freight "
    "positioning",
    "ric": "long-distance peak-limited-stop+peak-frequent-stop+passenger-affects-peak limited-stop "
    "freight-affects-peak express-freight frequent-stop freight positioning",
}
RANKS["artc"] = RANKS["ric"]


def ask(rules, a, b, *more):
    """Each train is its class, its minutes late, and any flags."""
    options = []
    for side, (kind, late, *flags) in zip("ab", (a.split(), b.split()), strict=True):
        options += [f"--{side}-class", kind, f"--{side}-late", late, *(f"--{side}-{flag}" for flag in flags)]
    answer = data("priority", "--rules", rules, *options, *more)
    assert answer["reason"]
    return answer["prefer"], answer["rules"], answer["hold_limit_minutes"]


@pytest.mark.parametrize("rules", RANKS)
def test_every_pair_of_classes_is_ranked_as_table_1_has_it(rules):
    rank = {kind: row for row, kinds in enumerate(RANKS[rules].split()) for kind in kinds.split("+")}
    for a, b in permutations(rank, 2):
        ruling = rule_on(NETWORKS[rules], Contender("A", TrainClass(a), 9), Contender("B", TrainClass(b), 9))
        assert ruling.prefer == ("either" if rank[a] == rank[b] else "a" if rank[a] < rank[b] else "b")


@pytest.mark.parametrize("rules", RANKS)
@pytest.mark.parametrize(
    ("a", "b", "expected"),
    [
        ("freight 0", "long-distance 0", ("plan", [], None)),
        ("freight -9", "long-distance 0 unhealthy", ("plan", [], None)),
        ("freight 0", "freight 9", ("either", [1, 2], 15)),
        ("freight 9", "freight 20", ("either", [3], None)),
        ("long-distance 0", "freight 9", ("a", [5, 2], 5)),
        ("long-distance 9", "freight 0", ("b", [4, 2], 15)),
        ("long-distance 9", "positioning 0", ("b", [4, 2], None)),
        ("long-distance 9", "freight 9", ("a", [6, 3], None)),
        ("long-distance 9 unhealthy", "freight 9 unhealthy", ("a", [6, 3], None)),
        ("long-distance 9 unhealthy", "freight 9", ("b", [7, 2], 15)),
        ("long-distance 0 unhealthy", "freight 9 unhealthy", ("a", [7, 2], 5)),
        # The provisos
        ("long-distance 0 recovery=7 held=2", "freight 9", ("a", [5, 2], 10)),
        ("freight 0 wait=15", "freight 9", ("b", [1, 2], 15)),
        ("freight 0 wait=16", "freight 9", ("a", [1, 2], 15)),
        ("freight 9 losing=5", "freight 9 losing=-2", ("b", [3], None)),
        ("long-distance 9 wait=2", "freight 9 wait=5 knock-on=30", ("b", [6, 3], None)),
    ],
)
def test_each_cell_of_table_2(rules, a, b, expected):
    assert ask(rules, a, b) == expected


def test_only_ric_counts_a_freight_trains_standing_time_in_the_commuter_region():
    assert [ask(rules, "freight 0 standing=10", "long-distance 9")[2] for rules in ("ric", "artc")] == [25, 15]


@pytest.mark.parametrize("rules", ["qr", "wagr"])
def test_each_cell_of_the_matrix_by_running(rules):
    answers = [ask(rules, f"freight {a}", f"frequent-stop {b}")[:2] for a, b in product((0, -9, 9), repeat=2)]
    assert answers == [
        *(("plan", []), ("either", [2]), ("a", [1])),
        *(("either", [2]), ("either", [2]), ("a", [1])),
        *(("b", [3]), ("b", [3]), ("either", [4])),
    ]


@pytest.mark.parametrize(
    ("rules", "a", "b", "more", "prefer"),
    [
        ("qr", "freight 0", "limited-stop 9", ["--passenger-precedence"], "b"),
        ("qr", "freight 0 knock-on=5", "freight 9 knock-on=40", [], "b"),
        ("qr", "freight 0 knock-on=5", "freight 9 knock-on=40 unhealthy", [], "a"),
        ("qr", "freight 9 traffic=bulk", "freight 9 traffic=livestock", [], "b"),
        ("qr", "freight -9 wait=8", "freight 0 wait=2", [], "b"),
        ("qr", "freight 2", "freight 0", ["--tolerance", "2"], "plan"),
        ("qr", "freight 0", "freight 9", ["--operator-prefers", "b"], "a"),
        ("wagr", "freight 3", "freight -3", [], "plan"),
        ("wagr", "freight 3 unhealthy", "freight 0", [], "b"),
        ("wagr", "frequent-stop 0 wait=3", "freight 9", [], "b"),
        ("wagr", "frequent-stop 0 wait=4", "freight 9", [], "a"),
        ("wagr", "freight 0 wait=2", "freight 9 faster", [], "b"),
        ("wagr", "freight 9", "frequent-stop 9", ["--passenger-precedence"], "b"),
        ("artc", "long-distance 0", "freight 9", ["--operator-prefers", "b"], "b"),
    ],
)
def test_the_notes_and_precedences(rules, a, b, more, prefer):
    assert ask(rules, a, b, *more)[0] == prefer


@pytest.mark.parametrize(
    ("rules", "late", "at_entry", "cause", "healthy"),
    [
        ("ric", 0, 30, None, True),
        ("ric", 9, 0, None, False),
        ("ric", 9, 9, Cause.STATE, True),
        ("artc", 9, 9, Cause.STATE, False),
        ("artc", 9, 0, Cause.BELOW_RAIL, True),
        ("ric", 9, 9, Cause.OUTSIDE, False),
        ("qr", 9, 9, Cause.OUTSIDE, True),
        ("wagr", 2, 3, None, True),
        ("wagr", 0, -4, None, False),
        ("wagr", 3, 0, Cause.NETWORK, False),
    ],
)
def test_each_network_has_its_own_health(rules, late, at_entry, cause, healthy):
    assert is_healthy(NETWORKS[rules], late, at_entry, {cause: late}, entering=False) == healthy


figures = st.none() | st.integers(0, 40)
trains = st.builds(
    Contender,
    name=st.just(""),
    kind=st.sampled_from(TrainClass),
    late=st.integers(-6, 6),
    healthy=st.booleans(),
    **dict.fromkeys(("wait", "knock_on", "losing", "recovery"), figures),
    traffic=st.none() | st.sampled_from(Traffic),
    through=st.booleans(),
    faster=st.booleans(),
)


@settings(max_examples=1500)
@given(st.sampled_from(list(NETWORKS.values())), trains, trains, st.sampled_from([None, "a", "b"]), st.booleans())
def test_every_input_is_answered_and_swapping_the_trains_swaps_the_answer(network, a, b, operator, passengers):
    swap, terms = {"a": "b", "b": "a"}, Terms(operator, passengers)
    if network.name == "ric-mcr" and "affects-peak" in a.kind + b.kind:
        with pytest.raises(InputError, match="ordinary class"):
            rule_on(network, a, b, terms)
        return
    one, other = (
        rule_on(network, a, b, terms),
        rule_on(network, b, a, evolve(terms, operator_prefers=swap.get(operator))),
    )
    assert one.prefer in ("a", "b", "either", "plan") and one.reasons
    assert (swap.get(one.prefer, one.prefer), one.hold_limit) == (other.prefer, other.hold_limit)
    assert other.rules == (one.rules if network.ranking else tuple({1: 3, 3: 1}.get(n, n) for n in one.rules))


@pytest.mark.parametrize("bad", [["--a-late", "nan"], ["--b-wait", "-1"], ["--rules", "wagr", "--tolerance", "5"]])
def test_a_figure_that_makes_no_sense_is_refused(bad):
    assert command("priority", "--rules", "qr", "--a-class", "freight", "--b-class", "freight", *bad).returncode == 2
