"""The part of a railway in which a step could have broken an invariant, so that the rest need not be checked again."""

from collections.abc import Iterator, Mapping
from typing import TypeVar

from attrs import evolve

from safeworking.rules.records.state import State

V = TypeVar("V")

_SMALL = 8


def changed_part(before: State, after: State, small: int = _SMALL) -> State:
    """Whoever changed, whoever shares their track, and the trains and orders that go with each."""
    ledger = after.ledger
    if len(ledger.claims) <= small:
        return after
    names = {name for was, now in zip(_named(before), _named(after), strict=True) for name in _differing(was, now)}
    names |= {holder for pair, _ in before.ledger.joints.items() ^ ledger.joints.items() for holder in pair}
    names |= {closure.train for closure in {*before.closures} ^ {*after.closures}}
    names = _with_their_parties(after, _with_their_parties(before, names))
    near = {claim.holder for name in names for claim in ledger.near(after.track_of(name))}
    names = _with_their_parties(after, names | near)

    def only(mapping: Mapping[str, V]) -> dict[str, V]:
        return {name: value for name, value in mapping.items() if name in names}

    return evolve(
        after,
        ledger=evolve(ledger, claims=only(ledger.claims)),
        trains=only(after.trains),
        orders=only(after.orders),
        occupancies=only(after.occupancies),
    )


def _named(state: State) -> tuple[Mapping[str, object], ...]:
    return state.ledger.claims, state.trains, state.orders, state.occupancies


def _differing(was: Mapping[str, object], now: Mapping[str, object]) -> Iterator[str]:
    if was is not now:
        yield from [name for name, value in now.items() if was.get(name) is not value]
        yield from was.keys() - now.keys()


def _with_their_parties(state: State, names: set[str]) -> set[str]:
    groups = [{order.id, order.train, *order.assisting} for order in state.orders.values() if order.assisting]
    while True:
        more = {claim.train for name in names if (claim := state.ledger.claims.get(name)) and claim.train}
        more |= {state.orders[name].train for name in names if name in state.orders}
        more |= {id for name in names for id in state.ordered.get(name, ())}
        more = more.union(*(group for group in groups if group & names))
        if more <= names:
            return names
        names = names | more
