"""Cancelling an order that was never in force, and so has moved nothing."""

from collections.abc import Iterator
from functools import cached_property

from safeworking.rules.apply import apply_all
from safeworking.rules.catalogue import Rule
from safeworking.rules.events import Advanced, Event
from safeworking.rules.procedure.ending_an_order import OrderEnding
from safeworking.rules.procedure.machine import guard
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lookup import find_train
from safeworking.rules.records.next_order import running
from safeworking.rules.records.state import State
from safeworking.rules.refusal import Refusal
from safeworking.rules.trains.after_a_shunt import recorded_at
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import locate, meanings
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.places import Mention, same_place
from safeworking.territory.track import within


class Withdrawal(OrderEnding):
    @cached_property
    def unexplained(self) -> list[Mention]:
        """Places in `left` at which no rake that it names is on record."""
        state, rakes = self.state, self._rakes()
        return [said for said in self.command.left or () if not any(meanings(state, each, said) for each in rakes)]

    @cached_property
    def places(self) -> list[tuple[Train, Found | Overrun]]:
        state, command = self.state, self.command
        for number in (*command.recovered, *command.unmoved, *dict(command.leaving)):
            find_train(state, number)
        reports = [(self.train, command.at)] if command.at else []
        reports += [(state.trains[number], said) for number, said in command.leaving]
        for said in (each for each in command.left or () if not recorded_at(state, self.authority, each)):
            # A rake has rolled there. It could be any that the place fits, or if it fits none, any at all.
            fitting = [each for each in self._rakes() if meanings(state, each, said)]
            reports += [(each, said) for each in fitting or self._rakes()]
        return [(body, locate(state, body, said)) for body, said in reports]

    @cached_property
    def overruns(self) -> list[Overrun]:
        return [found for _, found in self.places if isinstance(found, Overrun)]

    def events(self) -> Iterator[Event | None]:
        state, order = self.state, self.authority
        for was, found in self.places:
            body = state.trains[was.number]
            if isinstance(found, Found) and not running(state, body.number) and _is_news(state, body, found):
                sighting = list(evidence.sighted(state, body, found))
                yield from sighting
                state = apply_all(state, sighting)
        yield Advanced(order.id, self.command.trigger)
        yield from self.give_up(frees=not self.train.disabled)

    def _rakes(self) -> list[Train]:
        named = (self.state.trains[number] for number in self.authority.assisting)
        return [each for each in named if not each.loco]


def _is_news(state: State, body: Train, found: Found) -> bool:
    return not (same_place(state.territory, body.place, found.place) and within(found.under, body.under))


@guard(Rule.APPLICABLE)
def nothing_has_changed(withdrawal: Withdrawal) -> Refusal | None:
    """Nothing would record vehicles that were shed, or hold the track under a longer train (project design)."""
    id, train, length = withdrawal.authority.id, withdrawal.train, withdrawal.command.length
    if length and not train.measure.least <= length <= train.measure.most:
        cause = f"{id} was never in force, so train {train.number} cannot have changed its length under it."
        advice = f"Leave out the length. Afterwards enter: divide {train.number}, or amend {train.number}."
    elif withdrawal.unexplained:
        cause = f"{id} was never in force, and the desk knows of no vehicles at {withdrawal.unexplained[0]}."
        advice = f"Leave that out. Afterwards enter: divide {train.number}, or block the line."
    else:
        return None
    return withdrawal.refuse(Rule.APPLICABLE, cause, advice)
