"""Lemmas about the shipped ledger, for CrossHair to confirm over all integers. specs/proof.md joins them up.

Lines are told apart only by equality, so two names stand for any two. Trains likewise.
"""

from safeworking.rules.apply import post
from safeworking.rules.decide import vet
from safeworking.rules.events import ClaimAdmitted, ClaimEnded, ClaimNarrowed, ClaimPassed, Event
from safeworking.rules.track.ledger import Basis, Claim, Ledger, LedgerError, Use, compatible, listed_joint
from safeworking.territory.track import Road, Span, contains, meets, overlaps, within

ROADS, USES, BASES = tuple(Road), tuple(Use), (None, *Basis)


def _span(start: int, end: int, road: int = 0, other_line: bool = False) -> Span:
    return Span("B" if other_line else "A", start, end, ROADS[road])


def _holds(span: Span, metre: int, loop: bool) -> bool:
    """The meaning of a span: whether it includes this metre of this road of line A."""
    on_road = span.road is Road.ALL or (span.road is Road.LOOP) == loop
    return span.start <= metre < span.end and on_road and span.line == "A"


def overlap_means_a_shared_metre(a0: int, a1: int, ra: int, b0: int, b1: int, rb: int, other_line: bool) -> bool:
    """
    pre: a0 < a1 and b0 < b1 and 0 <= ra < 3 and 0 <= rb < 3
    post: _
    """
    a, b = _span(a0, a1, ra), _span(b0, b1, rb, other_line)
    metre = a0 if a0 > b0 else b0
    return not overlaps(a, b) or any(_holds(a, metre, loop) and _holds(b, metre, loop) for loop in (False, True))


def a_shared_metre_means_overlap(a0: int, a1: int, ra: int, b0: int, b1: int, rb: int, metre: int, loop: bool) -> bool:
    """
    pre: a0 <= metre < a1 and b0 <= metre < b1 and 0 <= ra < 3 and 0 <= rb < 3
    post: _
    """
    a, b = _span(a0, a1, ra), _span(b0, b1, rb)
    return overlaps(a, b) or not (_holds(a, metre, loop) and _holds(b, metre, loop))


def a_contained_span_adds_no_metre(
    a0: int, a1: int, ra: int, other_line: bool, b0: int, b1: int, rb: int, metre: int, loop: bool
) -> bool:
    """
    pre: b0 <= metre < b1 and 0 <= ra < 3 and 0 <= rb < 3
    post: _
    """
    outer, inner = _span(a0, a1, ra, other_line), _span(b0, b1, rb)
    return not (contains(outer, inner) and _holds(inner, metre, loop)) or _holds(outer, metre, loop)


def track_is_compared_span_by_span(a0: int, a1: int, b0: int, b1: int, c0: int, c1: int) -> bool:
    """
    post: _
    """
    a, b, c = _span(a0, a1), _span(b0, b1), _span(c0, c1)
    either = overlaps(a, c) or overlaps(b, c)
    return meets((a, b), (c,)) == either and meets((c,), (a, b)) == either


def track_is_contained_span_by_span(a0: int, a1: int, b0: int, b1: int, c0: int, c1: int) -> bool:
    """
    post: _
    """
    a, b, c = _span(a0, a1), _span(b0, b1), _span(c0, c1)
    return within((c,), (a, b)) == (contains(a, c) or contains(b, c)) and within((a, b), (c,)) == (
        contains(c, a) and contains(c, b)
    )


def a_claim_that_is_not_near_does_not_meet(a0: int, a1: int, b0: int, b1: int, c0: int, c1: int, lines: bool) -> bool:
    """
    post: _
    """
    one, other = (_span(a0, a1), _span(b0, b1, 0, lines)), (_span(c0, c1, 0, lines),)
    return not meets(one, other) or all(
        Ledger({"a": Claim("a", Use.TOA, held)}).near(asked) for held, asked in ((one, other), (other, one))
    )


def compatible_means_apart_or_listed(a0: int, a1: int, b0: int, b1: int, trains: int) -> bool:
    """
    pre: 0 <= trains < 4
    post: _
    """
    one, other = (_span(a0, a1),), (_span(b0, b1),)
    mine, theirs = ((None, None), ("1", None), ("1", "2"), ("1", "1"))[trains]
    apart = trains == 3 or not meets(one, other)
    return all(
        compatible(a, b, basis)
        == compatible(b, a, basis)
        == (apart or (basis is not None and listed_joint(x, y, basis)))
        for x in USES
        for y in USES
        for a, b in [(Claim("a", x, one, mine), Claim("b", y, other, theirs))]
        for basis in BASES
    )


def _pair(a0: int, a1: int, b0: int, b1: int, basis: int) -> Ledger:
    """Any two claims, as the ledger sees them: with no joint, a listed one, or one that is not listed for them."""
    a, b = Claim("a", Use.TOA, (_span(a0, a1),)), Claim("b", Use.TRAIN_ORDER, (_span(b0, b1),), "1")
    return Ledger({"a": a, "b": b}, ({}, {("a", "b"): Basis.BEHIND}, {("a", "b"): Basis.ASSIST})[basis])


def _safe(ledger: Ledger) -> bool:
    claims = list(ledger.claims.values())
    return all(compatible(a, b, ledger.basis(a.holder, b.holder)) for i, a in enumerate(claims) for b in claims[:i])


def _stays_safe(ledger: Ledger, event: Event) -> bool:
    """What `decide` and `apply` do to the ledger: nothing, unless the last guard passes."""
    if not _safe(ledger):
        return True
    try:
        vet(ledger, [event])
    except LedgerError:
        return True
    return _safe(post(ledger, event))


def admitting_keeps_the_new_pair_compatible(a0: int, a1: int, c0: int, c1: int, basis: int, same_train: bool) -> bool:
    """
    pre: 0 <= basis < 3
    post: _
    """
    ledger = Ledger({"a": Claim("a", Use.RESERVATION, (_span(a0, a1),), "1")})
    claim = Claim("c", Use.SPECIAL_ORDER, (_span(c0, c1),), "1" if same_train else "2")
    return _stays_safe(ledger, ClaimAdmitted(claim, ({}, {"a": Basis.ASSIST}, {"a": Basis.BEHIND})[basis]))


def admitting_keeps_other_pairs_compatible(a0: int, a1: int, b0: int, b1: int, basis: int, c0: int, c1: int) -> bool:
    """
    pre: 0 <= basis < 3
    post: _
    """
    claim = Claim("c", Use.STANDING, (_span(c0, c1),), "1")
    return _stays_safe(_pair(a0, a1, b0, b1, basis), ClaimAdmitted(claim, {"a": Basis.AROUND}))


def narrowing_keeps_each_pair_compatible(a0: int, a1: int, b0: int, b1: int, basis: int, c0: int, c1: int) -> bool:
    """
    pre: 0 <= basis < 3
    post: _
    """
    return _stays_safe(_pair(a0, a1, b0, b1, basis), ClaimNarrowed("b", (_span(c0, c1),)))


def passing_on_keeps_each_pair_compatible(
    a0: int, a1: int, b0: int, b1: int, basis: int, c0: int, c1: int, listed: bool
) -> bool:
    """
    pre: 0 <= basis < 3
    post: _
    """
    heir = Claim("c", Use.STANDING if listed else Use.WORK_ORDER, (_span(c0, c1),), "1")
    return _stays_safe(_pair(a0, a1, b0, b1, basis), ClaimPassed(("b",), heir))


def ending_keeps_other_pairs_compatible(a0: int, a1: int, b0: int, b1: int, basis: int, c0: int, c1: int) -> bool:
    """
    pre: 0 <= basis < 3
    post: _
    """
    pair, third = _pair(a0, a1, b0, b1, basis), Claim("c", Use.STANDING, (_span(c0, c1),), "1")
    return _stays_safe(Ledger({**pair.claims, "c": third}, {**pair.joints, ("a", "c"): Basis.AROUND}), ClaimEnded("c"))


def false_admitting_unchecked_is_safe(a0: int, a1: int, c0: int, c1: int) -> bool:
    """
    post: _
    """
    ledger = Ledger({"a": Claim("a", Use.TOA, (_span(a0, a1),))})
    return _safe(post(ledger, ClaimAdmitted(Claim("c", Use.TOA, (_span(c0, c1),)))))
