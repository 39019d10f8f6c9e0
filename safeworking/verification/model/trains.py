"""Entering and removing trains, and reports of where they are."""

from .railway import BOTH, Spot
from .reading import Command, fold
from .records import NOTHING, Order, Toa, Train
from .register import Register
from .verdict import refuse
from .whereabouts import contradicts, locate, running


class Trains(Register):
    def do_train(self, command: Command) -> None:
        railway, length = self.railway, int(command.word("length"))
        refuse(DUPLICATE=any(fold(train.number) == fold(command.name) for train in self.present()))
        spots = railway.spots(command.places["at"][0], train=True)
        refuse(NOT_ON_ROAD=spots[0].x is not None, AMBIGUOUS_LIMIT=any(map(railway.names_no_road, spots)))
        road = spots[0].element
        # At the end of a line a train can only have come in from outside, so it overhangs outward.
        inward = [way for way in BOTH if any(not each.yard for each in railway.reach(road, way))]
        stood = railway.cover(spots[0], length, inward or BOTH)
        taken = self.shut.union(*(each.held for each in self.present()), *(toa.track for toa in self.live(Toa)))
        taken = taken.union(*(block.route.touched() for block in self.unnamed_blocks(command)))
        refuse(TOO_LONG=length > road.high - road.low and road.yard not in railway.boundaries, OVERLAP=stood & taken)
        self.trains[fold(command.name)] = Train(command.name, length, command.word("loco"), spots[0], stood)

    def do_remove(self, command: Command) -> None:
        train = self.train(command.name)
        refuse(
            TRAIN_HAS_ORDER=train.order,
            NOT_AT_BOUNDARY=train.head.element.road == "all" or train.head.element.yard not in self.railway.boundaries,
            OVERLAP=self.assisted(train)
            or train.overran
            or any(toa.track & train.held and toa not in train.ahead_of for toa in self.live(Toa)),
            NOT_COMPLETE="complete" not in command.flags,
        )
        train.gone = True

    def do_report(self, command: Command) -> None:
        order = self.authority(command.name, Order, "in-force")
        refuse(WRONG_STATE=order.kind != "to")
        railway, train, way, journey = self.railway, order.train, order.route.way, running(order.train)
        assert journey
        route = order.route
        place = command.places["clear"][0]
        if place.metre is None:
            last = [each for each in railway.yard(place.name) if each in route.track]
            exits = [each for each in last if any(not e.yard and e in route.track for e in railway.beyond[each, way])]
            refuse(OUTSIDE_LIMITS=not exits)
            self.check_code(order, command.word("code"), place.name)
            rear = Spot(exits[0], exits[0].far(way))
        else:
            rear = locate(railway, train, place)
            refuse(WRONG_TRAIN=command.word("loco") != train.loco)
        x, route = rear.head(way), journey.route
        marks = [route.start.head(-way), *([train.rear[0].head(way)] if train.rear else [])]
        refuse(
            OUTSIDE_LIMITS=any(way * (x - mark) < 0 for mark in marks),
            WRONG_STATE=train.disabled and way * (x - train.head.head(way)) > 0,
        )
        head = x + way * train.length
        astray = rear.element not in route.track
        if astray or way * (head - route.end.head(way)) > 0:
            # The head may have taken any road or line onward. Where the track ends first, the last element is named.
            onward = railway.reach(rear.element if astray else route.end.element, way)
            entered = {each for each in onward if way * (head - each.far(-way)) > 0}
            self.overrun(train, frozenset(each for each in entered if entered.isdisjoint(railway.beyond[each, way])))
            return
        train.rear = rear, way
        if place.metre is None:
            if order is train.next:
                assert train.order
                train.order.state, train.order, train.next, train.came = "fulfilled", order, None, way
            order.track &= route.track & railway.reach(rear.element, way) - {rear.element}
            train.stood &= order.track

    def do_position(self, command: Command) -> None:
        train = self.train(command.name)
        spot = locate(self.railway, train, command.places["at"][0])
        if contradicts(train, spot):
            self.overrun(train, frozenset([spot.element]))
            return
        if train.reserved and not train.order and spot != train.head:  # a rescuer has to hold where it now is
            train.stood |= self.railway.cover(spot, train.length, BOTH) & train.reserved
        if not train.order and spot.element is not train.head.element:
            train.came = 0
        train.head = spot

    def do_disabled(self, command: Command) -> None:
        self.do_position(command)
        train = self.train(command.name)
        train.disabled = True  # even if it has overrun: the report is not thrown away
        if not train.order:
            train.reserved |= train.stood

    def do_establish(self, command: Command) -> None:
        train = self.train(command.name)
        refuse(WRONG_STATE=not train.overran)
        spot = locate(self.railway, train, command.places["at"][0])
        under = NOTHING if train.order else self.railway.cover(spot, train.length, BOTH)
        refuse(
            TRAIN_HAS_ORDER=train.order and contradicts(train, spot),
            WRONG_TRAIN=command.word("loco") != train.loco,
            NOT_STATIONARY="stationary" not in command.flags,
            NOT_COMPLETE="complete" not in command.flags,
            OVERLAP=self.assisted(train)
            or any(order.train.held & under for order in self.live(Order))
            or any(
                toa.state != "in-force"
                and (
                    toa.track & (under | train.reserved)
                    if toa in train.ahead_of and not train.order
                    else toa.track & under and not toa.track & train.held
                )
                for toa in self.live(Toa)
            ),
        )
        train.head, train.overran, train.closed, self.also_shut = spot, False, NOTHING, NOTHING
        if not train.order:
            train.stood, train.rear, train.came = under, None, 0
            # With its rear forgotten, a TOA that shares its track is around it and no longer behind it.
            train.ahead_of = {
                toa: way for toa, way in train.ahead_of.items() if not toa.track & (under | train.reserved)
            }
            if train.disabled:
                train.reserved |= under
