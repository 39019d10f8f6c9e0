"""A crew's call to fulfil or cancel its order, and what is recorded. `ending_guards` has the conditions."""

from collections.abc import Iterable, Iterator
from functools import cached_property

from attrs import evolve

from safeworking.rules.apply import apply_all
from safeworking.rules.commands import EndOrder
from safeworking.rules.events import Advanced, ClaimEnded, ClaimPassed, Event
from safeworking.rules.procedure.declarations import GivingBack
from safeworking.rules.records.authorities import Order
from safeworking.rules.records.bodies import Train
from safeworking.rules.trains.after_a_shunt import stray_vehicles
from safeworking.rules.trains.after_an_order import Account, abandon, account_for, keep_all, left_along_the_way, settle
from safeworking.rules.whereabouts import evidence
from safeworking.rules.whereabouts.overruns import Overrun
from safeworking.rules.whereabouts.reading import conclude, meanings
from safeworking.rules.whereabouts.strays import left_reaching_out, rolled_unaided
from safeworking.rules.whereabouts.track_under import Found
from safeworking.territory.places import Place, same_place
from safeworking.territory.track import meets, together


class OrderEnding(GivingBack[Order, EndOrder]):
    @property
    def train(self) -> Train:
        return self.state.trains[self.authority.train]

    @cached_property
    def overruns(self) -> list[Overrun]:
        """The places given that contradict the record. Raises at a name or a place that cannot be read."""
        raise NotImplementedError

    @property
    def has_overrun(self) -> bool:
        return bool(self.overruns)

    def alarm(self) -> Iterator[Event | None]:
        for each in self.overruns:
            yield from each.events

    def give_up(self, frees: bool) -> Iterator[Event | None]:
        """End the order without the train coming to rest under it."""
        state, order = self.state, self.authority
        if frees:
            yield ClaimEnded(order.id)
        elif order.after:
            track = together(state.track_of(order.after), state.track_of(order.id))
            yield ClaimPassed((order.after, order.id), evolve(state.ledger.claims[order.after], track=track))
        else:
            yield from keep_all(state, self.train, (order.id,))


class Ending(OrderEnding):
    """Of an order in force."""

    @cached_property
    def account(self) -> Account:
        return account_for(self.state, self.authority, self.command)

    @cached_property
    def found(self) -> Found | Overrun | None:
        """Of several places that the words fit, the one recorded is any at which the order may end this way."""
        command, account = self.command, self.account
        if command.at is None:
            return None
        length = account.consist if command.complete else account.consist.or_less(1)
        fitting = meanings(self.state, self.train, command.at, length, account.coupled)
        if not self.authority.two_way:
            fitting.sort(key=lambda each: self.is_at_the_limit(each.place) != (command.trigger == "fulfil"))
        return conclude(self.state, self.train, command.at, fitting, length)

    @cached_property
    def overruns(self) -> list[Overrun]:
        return [each for each in (self.found, *self.account.set_down.values()) if isinstance(each, Overrun)]

    @property
    def has_overrun(self) -> bool:
        return bool(self.overruns or self.account.stock.stray)

    @property
    def is_adrift(self) -> bool:
        """Nobody can say that a train which has overrun is within its limits, so its order ends with no place."""
        return self.command.trigger == "cancel" and self.command.at is None and self.state.overran(self.train.number)

    @cached_property
    def resting_place(self) -> Place | None:
        """None if no place is given, or if only a next order ends and the one before it goes on."""
        found, first = self.found, self.state.orders.get(self.authority.after or "")
        if not isinstance(found, Found):
            return None
        if first and self.command.trigger == "cancel":
            route, limit = self.authority.limits.route, first.limits.end
            beyond = route.between(route.offset(limit.span, limit.metre) or 0, route.length)
            return found.place if meets(found.under, beyond.pieces) else None
        return found.place

    def is_at_the_limit(self, place: Place) -> bool:
        limits = self.authority.limits
        head = limits.route.legs[-1].exit if place.metre is None else place.metre
        is_at_the_end = limits.route.offset(place.span, head) == limits.route.length
        return is_at_the_end or same_place(self.state.territory, place, limits.end)

    def alarm(self) -> Iterator[Event | None]:
        yield from stray_vehicles(self.state, self.authority, self.command)
        yield from super().alarm()
        state = apply_all(self.state, [event for each in self.overruns for event in each.lengths])
        yield evidence.longer_than_thought(state, state.trains[self.train.number], self.command.length)

    def events(self) -> Iterator[Event | None]:
        state, order, command, found = self.state, self.authority, self.command, self.found
        ended = Advanced(order.id, command.trigger)
        if isinstance(found, Found) and self.resting_place:
            # A train that has run on into its next order has finished with the first.
            first = state.orders.get(order.after or "")
            yield Advanced(first.id, "fulfil") if first else None
            yield ended
            orders = (order, first) if first else (order,)
            yield from self._with_what_reaches_out(settle(state, orders, command, found, self.account))
        elif isinstance(found, Found):
            yield ended
            yield from evidence.sighted(state, self.train, found)
            yield from self.give_up(frees=not self.train.disabled)
        elif order.after:
            yield ended
            yield from evidence.beyond_its_order(state, self.train, order)
            yield from self.give_up(frees=False)
        else:
            yield ended
            yield from self._with_what_reaches_out(abandon(state, order, command, self.account))

    def _with_what_reaches_out(self, settling: Iterable[Event | None]) -> Iterator[Event | None]:
        state, order, account = self.state, self.authority, self.account
        settled = list(filter(None, settling))
        yield from settled
        if order.assisting or order.yard:
            after = apply_all(state, [Advanced(order.id, self.command.trigger), *settled])
            yield from left_reaching_out(state, after, order)
            not_moved = [each.number for each in account.unmoved]
            not_moved += account.set_down if account.is_unstarted else ()
            yield from rolled_unaided(state, after, order, not_moved)
            yield from left_along_the_way(state, after, order, not_moved)
