"""Fulfilling and cancelling, and what is held afterward."""

from .railway import BOTH, Spot
from .reading import Command, fold
from .records import NOTHING, Authority, Order, Toa, Train
from .register import Register
from .verdict import refuse
from .whereabouts import can_assist, contradicts, just_reversed, keeps, locate, running

LIVE = ("compiled", "issued", "read-back", "in-force")


class Endings(Register):
    def do_fulfil(self, command: Command) -> None:
        self.end(self.authority(command.name, Authority, "in-force"), command, "fulfilled")

    def do_cancel(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, *LIVE)
        if authority.state == "in-force":
            self.end(authority, command, "cancelled")
            return
        refuse(NOT_TOLD="told" not in command.flags)
        if isinstance(authority, Order) and command.places["at"]:
            spot = locate(self.railway, authority.train, command.places["at"][0])
            if contradicts(authority.train, spot):
                self.overrun(authority.train, frozenset([spot.element]))
                return
        if isinstance(authority, Order) and authority is authority.train.next:
            self.drop_next(authority.train, frees=not authority.train.disabled)
            return
        authority.state = "cancelled"
        if isinstance(authority, Toa):
            self.leave_restriction(authority, command)
        if isinstance(authority, Order):
            authority.train.order = None
            if authority.train.disabled:
                authority.train.reserved |= authority.track | authority.train.stood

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
        train, route, said, cancel = order.train, order.route, command.flags, state == "cancelled"
        one_way, recovered = order.kind == "to", self.named(command, "recovered")
        spot = locate(self.railway, train, command.places["at"][0]) if command.places["at"] else None
        left = [self.railway.spots(place, train=True)[0] for place in command.places["left"]]
        refuse(WRONG_STATE="left" in said and order.kind != "sh")
        self.check_code(order, command.word("code"), "security")
        collected = [each for each in self.in_yard(order) if not any(at.element in each.stood for at in left)]
        parts = train.length + sum(each.length for each in recovered + collected)
        length = int(command.word("length") or parts)
        lost = cancel and train.overran and not spot
        started = "unstarted" not in said or spot != order.origin  # the place outweighs the declaration
        refuse(
            NOT_DISABLED=any(not can_assist(train, each) for each in recovered),
            OVERLAP=any(each.overran for each in recovered),
            PLACE_MISSING=not spot and not lost,
            NOT_STATIONARY="stationary" not in said,
            NOT_COMPLETE="complete" not in said and not (cancel and train.disabled) and not lost,
            LEFT_MISSING=order.kind == "sh" and "left" not in said,
            LENGTH_MISSING=any(not each.length for each in recovered) and not command.word("length"),
            TOO_SHORT=length < parts and not left,
            NOT_TOLD="told" not in said,
            NOT_FINISHED=not one_way and not cancel and "finished" not in said,
            MOVEMENT_COMPLETE=not one_way and cancel and not lost and not said & {"unstarted", "unfinished"},
            WRONG_TRAIN=any(
                not (each in order.assists and each.stood & route.track) or "unstarted" in said for each in recovered
            )
            or (collected and "unstarted" in said),
        )
        refuse(NEXT_ORDER_LIVE=train.next and order is train.order and (cancel or train.disabled))
        if not spot:
            self.abandon(order)
            return
        if contradicts(train, spot):
            self.overrun(train, frozenset([spot.element]))
            return
        to_go = route.way * (route.end.head(route.way) - spot.head(route.way))
        inside = any(
            each.element in toa.track and toa.route.includes(each)
            for toa in order.joined
            for each in self.railway.touching(spot)
        )
        refuse(
            NOT_AT_LIMIT=one_way and not cancel and (to_go or spot.element is not route.end.element),
            MOVEMENT_COMPLETE=one_way and cancel and to_go == 0 and spot.element is route.end.element,
            DEPARTURE_NOT_AUTHORISED=order.joined and started and not inside and not order.may_depart,
        )
        if order is train.next and cancel and route.way * (spot.head(route.way) - route.start.head(route.way)) <= 0:
            self.drop_next(train, frees=not train.disabled)
            train.head = spot
            return
        journey, order.state = running(train), state
        if order is train.next:
            assert journey and train.order
            train.order.state, train.next, order = "fulfilled", None, journey
        train.order, train.next = train.next, None
        for each in recovered + collected:
            each.gone = True
        self.leave_vehicles(order, left, max(0, parts - length))
        train.length = length
        self.stand(order, spot, recovered, cancel=cancel)

    def stand(self, order: Order, spot: Spot, recovered: list[Train], *, cancel: bool) -> None:
        """The track of an order that has ended passes to its train."""
        train, track = order.train, order.track | order.train.stood
        others = [other.stood | other.reserved for other in self.present() if other is not train]
        for each in recovered:
            track |= each.held.difference(*others)
        train.stood = keeps(self.railway, order, spot, track)
        onward = order.kind == "to" and (train.order or not just_reversed(order, spot))  # a next order follows on
        train.came = order.route.way if onward else 0
        train.head = spot
        train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa not in order.joined}
        if train.reserved and not cancel and spot.element.road != "all":
            train.disabled, train.reserved = False, NOTHING
        elif train.disabled:
            train.reserved |= track.union(*(each.reserved for each in recovered)) if cancel else train.stood

    def drop_next(self, train: Train, *, frees: bool) -> None:
        assert train.order and train.next
        if not frees:
            train.order.track |= train.next.track
        train.next.state, train.next = "cancelled", None

    def abandon(self, order: Order) -> None:
        """Cancelled with no place, after an overrun. The train may be anywhere, so nothing is freed."""
        train = order.train
        if order is train.next:
            self.drop_next(train, frees=False)
            return
        order.state, train.order = "cancelled", None
        train.stood |= order.track
        if train.disabled:
            train.reserved |= train.stood

    def in_yard(self, order: Order) -> list[Train]:
        """The vehicles that the end of a Shunt Order speaks for."""
        yard = order.route.track if order.kind == "sh" else NOTHING
        return [each for each in self.present() if each.vehicles and each.stood <= yard]

    def leave_vehicles(self, order: Order, left: list[Spot], spare: int) -> None:
        """`spare` is how much shorter the train is said to be than its parts. All of it may be at any one place."""
        standing = self.in_yard(order)
        for spot in dict.fromkeys(left):
            there = next((each for each in standing if spot.element in each.stood), None)
            if not there and not spare and any(each.vehicles and spot.element in each.stood for each in self.present()):
                continue
            if not there:
                name = f"VEH{1 + sum(each.vehicles for each in self.trains.values())}"
                there = self.trains[fold(name)] = Train(name, 0, "", spot, frozenset([spot.element]), vehicles=True)
            if spare:
                there.stood |= self.railway.cover(spot, there.length + spare, BOTH) & order.track
                there.length += spare * (len(left) == 1)
