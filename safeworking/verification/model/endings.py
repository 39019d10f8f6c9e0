"""Fulfilling and cancelling, and what is held afterward."""

from itertools import product

from .evidence import Ending, Evidence
from .ground import Ground, ahead, common, cover, elements, merged, whole
from .railway import BOTH, Spot, Track
from .reading import Command, Place
from .records import NOTHING, Authority, Length, Order, Toa, Train, total
from .reports import Reports
from .verdict import refuse
from .whereabouts import first_limit, running, set_off

LIVE = ("compiled", "issued", "read-back", "in-force")


class Endings(Evidence, Reports):
    def do_fulfil(self, command: Command) -> None:
        self.end(self.authority(command.name, Authority, "in-force"), command, "fulfilled")

    def do_cancel(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, *LIVE)
        if authority.state == "in-force":
            self.end(authority, command, "cancelled")
            return
        said = self.hear(authority, command, cancel=True) if isinstance(authority, Order) else None
        refuse(WRONG_STATE=said and "left" in said.flags and authority.kind != "sh")
        if said and self.contradicted(said):
            self.heed(said, command.places["left"])
            return
        stated = int(command.word("length") or 0)
        was = authority.train.length if isinstance(authority, Order) else Length(0, 0)
        refuse(
            WRONG_STATE=(stated and not was.least <= stated <= was.most) or (said and said.unexplained),
            NOT_TOLD="told" not in command.flags,
        )
        if said:
            self.heed(said, command.places["left"])
        if isinstance(authority, Order) and authority is authority.train.next:
            self.drop_next(authority.train, frees=not authority.train.disabled)
            return
        authority.state = "cancelled"
        if isinstance(authority, Toa):
            self.leave_restriction(authority, command)
        if said:
            self.withdraw(said)

    def heed(self, said: Ending, left: list[Place]) -> None:
        """Each new place that is given for an order that was never in force is recorded, as by `position`."""
        order, train = said.order, said.order.train
        new = [at for at in left if all(self.is_new(each, at) for each in order.assists)]
        places = [*said.leaving.items(), *product(order.assists, new)]
        heard = [(each, at, self.agreeing(each, at)) for each, at in places if self.is_new(each, at)]
        if said.place and self.is_new(train, said.place):
            heard.append((train, said.place, said.spots))
        for body, place, spots in heard:
            if spots:
                self.record(body, place, spots)

    def withdraw(self, said: Ending) -> None:
        """An order that was never in force leaves its train as it stood."""
        train = said.order.train
        train.order = None
        if train.disabled:
            train.reserved |= said.order.track | train.stood

    def end(self, authority: Authority, command: Command, state: str) -> None:
        if isinstance(authority, Toa):
            self.end_toa(authority, command, state)
        elif isinstance(authority, Order):
            self.end_order(authority, command, state)

    def end_toa(self, toa: Toa, command: Command, state: str) -> None:
        self.check_code(toa, command.word("code"), "security")
        refuse(
            NOT_CLEAR="clear" not in command.flags,
            FITNESS_MISSING=not command.word("speed"),
            NOT_TOLD=state == "cancelled" and "told" not in command.flags,
            JOINT_ACTIVE=any(toa in order.joined for order in self.live(Order)),
        )
        toa.state = state
        self.leave_restriction(toa, command)

    def leave_restriction(self, toa: Toa, command: Command) -> None:
        if command.word("speed") not in ("", "normal"):
            ends = {spot.head(1) for spot in toa.worksite}
            low, high = sorted(ends) if len(ends) == 2 else toa.route.span
            self.restrict(frozenset(e for e in toa.track if e.low < high and low < e.high), command.word("speed"))

    def end_order(self, order: Order, command: Command, state: str) -> None:
        said = self.hear(order, command, cancel=state == "cancelled")
        refuse(WRONG_STATE="left" in said.flags and order.kind != "sh")
        self.check_code(order, command.word("code"), "security")
        self.check_evidence(said)
        if self.contradicted(said):
            return
        train, one_way = order.train, order.kind == "to"
        refuse(NEXT_ORDER_LIVE=train.next and order is train.order and (said.cancel or train.disabled))
        at_limit = any(self.at_limit(order, spot) for spot in said.spots[:1])
        started = "unstarted" not in said.flags or said.spots != [order.origin]  # the place outweighs the declaration
        outside = not all(self.inside(order, spot) for spot in said.spots)
        refuse(
            NOT_AT_LIMIT=one_way and not said.cancel and not at_limit,
            MOVEMENT_COMPLETE=one_way and said.cancel and at_limit,
            DEPARTURE_NOT_AUTHORISED=order.joined and started and outside and not order.may_depart,
        )
        if order is train.next and said.cancel and self.ends_alone(said):
            return
        reach = merged(train.may_be, *(each.may_be for each in said.recovered))
        train.may_be = reach
        for each in said.recovered:
            if each.reserved:  # nobody has said where on its reservation it stood
                others = [other.held for other in self.present() if other not in (train, each)]
                train.may_be = merged(train.may_be, whole(order.track | each.reserved.difference(*others)))
        known, within, stayed = self.present(), train.may_be, self.has_stayed(said)
        # This is taken before any of it is reopened.
        closed = NOTHING.union(*(each.closed for each in (train, *order.assists, *self.rolled_to(order))))
        for each, at in said.leaving.items():
            if stayed and each in order.moves and self.is_away(order, each, self.agreeing(each, at)[0]):
                order.seen_away.add(each)
        rolled_with = self.may_have_rolled_with(said, stayed=stayed)
        swept = common(whole(order.track), merged(reach, *(each.may_be for each in order.moves)))
        took_in = bool(said.recovered or (said.collected and not stayed))
        length, unaccounted = self.account(said, stayed=stayed)
        put = [each for each in self.present() if each not in known or each in said.leaving]
        put += [each for each in said.in_yard if not (stayed or each.gone)]
        self.stand(said, length, unaccounted, reach)
        unmoved = [each for each in order.assists if each in said.unmoved or stayed]
        standing = [each for each in unmoved if not each.gone]
        self.crowd(order, [train, *put] if said.spots else put, [*standing, *unaccounted], within)
        if order.kind == "sh":
            self.measure_with_unmoved([each for each in put if each.head in said.left], said.unmoved, within)
        if said.spots:
            self.close_beyond(train, said.spots, closed, order.found_on, took_in=took_in)
        for each in put:
            if each.vehicles:
                self.close_beyond(each, [each.head], closed, order.found_on)
        for each in standing:
            if each in order.seen_away:  # it was not towed, so it has rolled
                found, each.may_be = each.may_be, merged(each.may_be, order.before[each])
                self.overrun(each, self.closing(each, each.head) | order.track)
                each.may_be = found
        for each in rolled_with:
            if towing := self.mover(each):
                towing.before[each] = merged(towing.before[each], swept)
            each.may_have_rolled(swept)

    def may_have_rolled_with(self, said: Ending, *, stayed: bool) -> list[Train]:
        """A body that was seen away may have rolled before it was reached, with others that the order does not name."""
        order = said.order
        away = [each for each in order.assists if each in order.seen_away and not (stayed or each in said.unmoved)]
        touched = dict.fromkeys(other for each in away for other in self.touching(each))
        return [each for each in touched if each not in order.assists]

    def close_beyond(
        self, body: Train, spots: list[Spot], closed: Track, found_on: Track, *, took_in: bool = False
    ) -> None:
        """Wagons that lay beyond an order may now be part of this body, and still be out there."""
        railway = self.railway
        under = merged(*(cover(railway, spot, body.length.most, BOTH, whole(railway.elements)) for spot in spots))
        if body.vehicles:
            body.may_be = merged(body.may_be, common(under, whole(closed & body.held)))
        if (took_in or not body.overran) and (track := elements(under) & (closed | found_on) - body.held - body.closed):
            self.close_track([body], track)

    def ends_alone(self, said: Ending) -> bool:
        """A next order does, unless any of the train is said to be beyond the limit of the first."""
        train = said.order.train
        assert train.order
        if said.spots:
            first = merged(train.order.route.pieces(), train.order.before[train])
            under = self.covered(train, said.spots, train.length.most, train.may_be)
            if common(under, ahead(self.railway, train.order.route.end, train.order.route.way)):
                return False
            train.head, train.may_be = said.spots[0], common(train.may_be, first)
        elif train.rear:
            self.put_rear_back(train)
        self.drop_next(train, frees=bool(said.spots) and not train.disabled)
        return True

    def put_rear_back(self, train: Train) -> None:
        """A rear that was reported beyond the limit of the first order goes back to that limit."""
        assert train.order and train.next and train.rear
        (rear, way), end = train.rear, train.order.route.end
        if way * (rear.head(way) - end.head(way)) > 0:
            train.rear = Spot(end.element, end.head(way)), way
            train.may_be = merged(train.may_be, common(train.next.route.pieces(), ahead(self.railway, *train.rear)))
            train.order.before[train] = train.may_be  # it is taken to have stood anywhere beyond that rear

    def drop_next(self, train: Train, *, frees: bool) -> None:
        assert train.order and train.next
        if not frees:
            train.order.track |= train.next.track
        train.next.state, train.next = "cancelled", None

    def has_stayed(self, said: Ending) -> bool:
        """Whether `unstarted` is believed, so that all which the order names is where it was."""
        order = said.order
        stayed = "unstarted" in said.flags and any(not self.is_away(order, order.train, spot) for spot in said.spots)
        return stayed and self.may_be_unstarted(order) and not self.could_exchange(order, said.left, said.unmoved)

    def account(self, said: Ending, *, stayed: bool) -> tuple[Length, list[Train]]:
        """Settles all that the order could have moved. Returns the train's length, and what may still be coupled on."""
        order = said.order
        taken = said.recovered + ([] if stayed else said.collected)
        staying = [each for each in said.in_yard if each not in taken]
        unnamed = [each for each in order.assists if each not in (*taken, *staying, *said.unmoved, *said.leaving)]
        others = [each for each in unnamed if each in order.moves]
        # Vehicles beyond the yard, or established outside it, stay where they are, but some may have been drawn in.
        drawn = [each for each in unnamed if order.kind == "sh" and not stayed and (each in others or not each.overran)]
        unaccounted = [] if stayed or (order.kind == "sh" and "left" in said.flags) else others
        places = {each: self.agreeing(each, at) for each, at in said.leaving.items()}
        for each in order.assists:
            each.left_by, each.gone = None, each in taken
            if each in unaccounted or each in places:  # it may have been taken in among the workers
                each.ahead_of = {toa: way for toa, way in each.ahead_of.items() if toa not in order.joined}
            if each in unaccounted:
                each.lose_track()
            elif each in order.moves and each not in places:
                each.lies_on(order.before[each])
            if each not in places and ((each.dragged and each in taken) or (each.only_towed and each in said.unmoved)):
                self.reopen(each)
        parts = total([each.length for each in (order.train, *taken)])
        worked = [each.length for each in (order.train, *taken, *drawn, *staying, *said.shunted)]
        length = self.measure(said, taken, staying, drawn, stayed=stayed)
        unmoved = [each for each in said.unmoved if each.vehicles and not (stayed or each in taken)]
        for each in (*drawn, *unmoved):  # wagons may have been added to a rake that was established outside the shunt
            if each.head in said.left and self.is_outside(order, each.head) and not each.overran:
                if each in order.moves:
                    each.lies_on(merged(each.may_be, order.train.may_be))
                if each in unmoved:  # its own wagons are not among those that the shunt had to leave
                    most = max(each.length.most, total([*worked, each.length]).most - length.least)
                    each.length, each.in_doubt = Length(1, most), True
                else:
                    most = max(each.length.most, total(worked).most - length.least)
                    each.length = Length(1, most, length.part_of or each.length.part_of)
        if said.length and unaccounted and order.kind != "sh":  # the length that is stated may take them in
            least = max(1, parts.least, said.length - total([each.length for each in unaccounted]).most)
            length = Length(least, said.length)
        for each, spots in places.items():
            head = self.left_at(order, each, spots[0])
            in_doubt = self.left_in_doubt(each, spots, each.length)
            if each in order.moves and not (stayed or "complete" in said.flags):  # some may have parted on the way
                each.lose_track()
            else:
                each.place(self.covered(each, spots, each.length.most, each.may_be))
            each.head, each.in_doubt = head, each.in_doubt or in_doubt
        return length, unaccounted

    def left_at(self, order: Order, body: Train, spot: Spot) -> Spot:
        """An edge is in the element that the order's train reached first, unless that picks a road for the body."""
        if self.railway.names_no_road(spot) and spot.element is body.head.element:
            return spot
        first = self.points(order.train, self.railway.touching(spot))[0]
        return self.railway.outermost(first) if self.railway.names_no_road(first) else first

    def measure(
        self, said: Ending, taken: list[Train], staying: list[Train], drawn: list[Train], *, stayed: bool
    ) -> Length:
        """The length of the train as its order ends, and of any vehicles that it leaves."""
        order = said.order
        length = total([each.length for each in (order.train, *taken)])
        shunted = {} if stayed else said.shunted
        everything = total([each.length for each in (order.train, *taken, *drawn, *staying, *shunted)])
        everything = Length(
            everything.least - sum(each.length.least for each in drawn), everything.most, everything.part_of
        )
        unnamed = total([each.length for each in drawn]).most
        if drawn:
            both = total([each.length for each in (order.train, *taken, *drawn)])
            length = Length(length.least, both.most, everything)
            spare = both.most - said.length if said.length < both.most else both.most
            for each in drawn:
                each.length = Length(1, min(each.length.most, spare), everything)
                each.in_doubt = True
        if order.kind == "sh" and "left" not in said.flags:
            for each in drawn:
                each.length = Length(0, everything.most)
            for each in shunted:
                each.length = Length(1, everything.most)  # the crew has seen them
            self.scatter(order, everything)
            return Length(1, said.length + unnamed if said.length else everything.most)
        if (said.left or shunted) and not stayed:
            return self.leave(order, said.left, staying, shunted, everything, said.length)
        self.find(order, said.left)
        return Length(said.length, said.length) if said.length else length

    def stand(self, said: Ending, length: Length, unaccounted: list[Train], reach: Ground) -> None:
        """The track of an order that has ended passes to its train, which keeps what it could cover.

        What may still be coupled on lies only within `reach`, the metres that the order could have taken it to.
        """
        order, train, spots = said.order, said.order.train, said.spots
        journey = running(train) if order is train.next else order
        assert journey and train.order
        track, came, in_doubt = journey.track | train.stood, 0, self.left_in_doubt(train, spots, length)
        if spots:
            most = total([length, *(each.length for each in unaccounted)]).most
            ways = {way for spot in spots for way in self.facing(train, spot)}
            came = ways.pop() if len(ways) == 1 else 0
            alone = self.covered(train, spots, length.most, train.may_be)
            train.may_be = merged(alone, self.covered(train, spots, most, reach))
            train.head, train.stood, train.doubted = spots[0], elements(train.may_be), NOTHING
            loops = [each for each in train.stood if each.road == "loop" and self.railway.beside(each) - train.stood]
            xs = [spot.head(1) for spot in spots]
            train.astride = frozenset(each for each in loops if min(xs) < each.low and each.high < max(xs))
        else:  # it has overrun and may be anywhere, so nothing is freed
            if not train.disabled:  # should it fail later, only the track under it is reserved for good
                beside = NOTHING.union(*(elements(order.before[each]) for each in order.moves)) - journey.route.track
                train.doubted |= elements(train.may_be) - train.stood - train.reserved - beside
            train.stood = track
        plainly = cover(self.railway, train.head, length.most, [came] if came else BOTH, train.may_be)
        train.length, train.came = length, came
        train.in_doubt = (
            bool(unaccounted or in_doubt or not spots or first_limit(train, spots)) or train.may_be != plainly
        )
        train.order.state = "fulfilled"
        order.state = "cancelled" if said.cancel else "fulfilled"
        train.order, train.next = None if order is train.next else train.next, None
        if train.order and train.order.state == "in-force":
            set_off(self.railway, train.order)
        train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa not in order.joined}
        if train.reserved and not said.cancel and spots[0].element.road != "all":
            train.disabled, train.reserved = False, NOTHING
        elif train.disabled and said.cancel:
            train.reserved |= track.union(*(each.reserved for each in said.recovered))
        elif train.disabled:
            train.reserved |= train.stood
