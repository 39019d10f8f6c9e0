"""What a crew says as its order ends, and whether that is enough."""

from itertools import product

from attrs import frozen

from .railway import Spot
from .reading import Command, Place, fold
from .records import NOTHING, Length, Order, Train, total
from .vehicles import Vehicles, in_yard, is_at
from .verdict import refuse
from .whereabouts import can_assist, longest, running


@frozen
class Ending:
    """What a crew says as its order ends."""

    order: Order
    cancel: bool
    flags: set[str]
    place: Place | None
    spots: list[Spot]  # those meanings of the place that agree with the record
    length: int  # 0 if none is given
    recovered: list[Train]
    unmoved: list[Train]
    leaving: dict[Train, Place]
    left: list[Spot]
    lost: list[Spot]  # those of `left` that are outside the shunt, where no vehicles that it names still stand
    unexplained: list[Place]  # each `left` place of a withdrawn shunt that fits none of the vehicles which it names

    @property
    def in_yard(self) -> list[Train]:
        return [each for each in in_yard(self.order) if each not in (*self.recovered, *self.unmoved, *self.leaving)]

    @property
    def shunted(self) -> dict[Train, Place]:
        """Vehicles that a shunt names with `leaving`. They may have gained or lost wagons."""
        return {each: at for each, at in self.leaving.items() if each.vehicles and self.order.kind == "sh"}

    @property
    def collected(self) -> list[Train]:
        return [each for each in self.in_yard if not any(is_at(each, spot) for spot in self.left)]


class Evidence(Vehicles):
    def hear(self, order: Order, command: Command, *, cancel: bool) -> Ending:
        train, place = order.train, next(iter(command.places["at"]), None)
        recovered, unmoved = self.named(command, "recovered"), self.named(command, "unmoved")
        leaving = {self.train(name, or_vehicles=True): at for name, at in command.leaving.items()}
        length, flags, spots = int(command.word("length") or 0), command.flags, []
        left = self.left(command)
        if place:
            least = train.length.least if "complete" in flags else 1
            if running(train):
                named = (*unmoved, *leaving)
                exchanged = order.kind == "sh" and self.could_exchange(order, left, unmoved)
                unstarted = "unstarted" in flags and self.may_be_unstarted(order) and not exchanged
                taken = recovered + [each for each in in_yard(order) if each not in named and not unstarted]
                parts = total([train.length, *(each.length for each in taken)])
                leaves = command.places["left"] or (order.kind == "sh" and any(each.vehicles for each in leaving))
                is_whole = "complete" in flags and (unstarted or not leaves)
                least = length if length and "complete" in flags else parts.least if is_whole else 1
            spots = self.agreeing(train, place, least)
            if order.kind == "to":  # the place that is recorded is one at which the order may end as asked
                spots.sort(key=lambda spot: self.at_limit(order, spot) == cancel)
            self.check_several(train, place, spots)
        for each, at in leaving.items():
            refuse(AMBIGUOUS_LIMIT=len(self.agreeing(each, at)) > 1)
        withdrawn = command.places["left"] if order.kind == "sh" and order.state != "in-force" else []
        unexplained = [at for at in withdrawn if not any(self.agreeing(each, at) for each in order.assists)]
        lost = self.lost(order, command)
        return Ending(order, cancel, flags, place, spots, length, recovered, unmoved, leaving, left, lost, unexplained)

    def at_limit(self, order: Order, spot: Spot) -> bool:
        end, way = order.route.end, order.route.way
        if end.x is None and spot.x is not None and self.on_either_road(order.train, Spot(end.element, spot.x)):
            return False  # the km does not say that it is on the road which the order names
        return Spot(end.element, end.head(way)) in self.railway.touching(Spot(spot.element, spot.head(way)))

    def inside(self, order: Order, spot: Spot) -> bool:
        """Whether a spot is within any TOA that the order is joined to."""
        spots = self.railway.touching(spot)
        return any(each.element in toa.track and toa.route.includes(each) for toa in order.joined for each in spots)

    def left(self, command: Command) -> list[Spot]:
        return [self.railway.spots(at, train=True)[0] for at in dict.fromkeys(command.places["left"])]

    def lost(self, order: Order, command: Command) -> list[Spot]:
        """The places outside a shunt at which it is said to have left vehicles that the desk does not know of."""
        recorded = [each.head for each in order.assists if each.vehicles and not self.is_taken_away(each, command)]
        outside = [spot for spot in self.left(command) if running(order.train) and self.is_outside(order, spot)]
        return [spot for spot in outside if spot not in recorded]

    def is_taken_away(self, body: Train, command: Command) -> bool:
        """Whether an ending says that it is now coupled on, or somewhere other than its recorded place."""
        number = fold(body.number)
        at = command.leaving.get(number)
        return number in command.words["recovered"] or (at is not None and body.head not in self.meanings(at))

    def agrees(self, said: Ending) -> bool:
        placed = all(self.agreeing(each, at) for each, at in said.leaving.items())
        return bool(said.spots or not said.place) and placed and not said.lost

    def contradicted(self, said: Ending) -> bool:
        # All are measured first, since one overrun adds to what the order could be towing.
        train, astray, lost = said.order.train, {}, said.lost
        stated = said.length if running(train) else 0
        if said.place and not said.spots:
            astray[train] = self.strayed(train, said.place, stated)
        astray |= {each: self.strayed(each, at) for each, at in said.leaving.items() if not self.agreeing(each, at)}
        for each, at in product(said.order.assists, said.unexplained):  # any of them may be what has rolled there
            astray[each] = astray.get(each, NOTHING) | self.strayed(each, at)
        for body, track in astray.items():
            self.overrun(body, track)
        if train in astray and (excess := stated - longest(train)) > 0:
            train.length = Length(1, train.length.most + excess)
        for spot in lost:
            self.lose(said.order, spot)
        return bool(astray or lost)

    def check_evidence(self, said: Ending) -> None:
        order, train, flags, cancel = said.order, said.order.train, said.flags, said.cancel
        two_way, recovered = order.kind != "to", said.recovered
        lost = cancel and train.overran and not (said.place or recovered)
        reached = [each for each in order.assists if each in order.moves or each.stood & order.route.track]
        parts = total([each.length for each in (train, *recovered, *said.collected)])
        may_leave = said.left or said.shunted or (order.kind == "sh" and "left" not in flags)
        vanished = any(each.length.least for each in said.collected) and not self.names_new_place(order, said.left)
        asked = self.agrees(said)  # an overrun is not thrown away for want of a declaration
        refuse(
            NOT_DISABLED=any(not can_assist(train, each) for each in recovered),
            OVERLAP=any(each.overran and not each.dragged for each in recovered),
            PLACE_MISSING=not said.place and not lost,
            NOT_STATIONARY=asked and "stationary" not in flags,
            NOT_COMPLETE=asked and "complete" not in flags and not (cancel and train.disabled) and not lost,
            LEFT_MISSING=order.kind == "sh" and "left" not in flags and not lost,
            LENGTH_MISSING=any(each.vehicles and not each.length.known for each in recovered) and not said.length,
            TOO_SHORT=0 < said.length < parts.least and not may_leave,
            NOT_TOLD=asked and "told" not in flags,
            NOT_FINISHED=asked and two_way and not cancel and "finished" not in flags,
            MOVEMENT_COMPLETE=asked and two_way and cancel and not lost and not flags & {"unstarted", "unfinished"},
            WRONG_TRAIN=any(each not in reached for each in recovered)
            or any(each not in order.assists for each in (*said.unmoved, *said.leaving))
            or ("unstarted" in flags and (recovered or vanished)),
        )
