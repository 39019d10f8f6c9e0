"""What the end of a Shunt Order says of the vehicles in its yard, and of the length of its train."""

from .ground import NOWHERE, Ground, common, cover, elements, includes, merged, size, touch, whole
from .railway import BOTH, Spot
from .reading import Place, fold
from .records import NOTHING, Length, Order, Train, total
from .whereabouts import Whereabouts, cut_off


def in_yard(order: Order) -> list[Train]:
    """The vehicles that could only have been within the yard."""
    yard = order.route.track if order.kind == "sh" else NOTHING
    return [each for each in order.assists if each.vehicles and not each.overran and each.stood <= yard]


def is_at(vehicles: Train, spot: Spot) -> bool:
    return spot.element in vehicles.stood


class Vehicles(Whereabouts):
    def still_there(self, order: Order, spot: Spot, named: dict[Train, Place]) -> bool:
        """Whether vehicles that the order names explain this place. Those that were taken or put elsewhere do not."""
        was = [ground for each, ground in order.before.items() if each.vehicles and not (each.gone or each in named)]
        now = {each.element for at in named.values() for each in self.meanings(at)}
        return spot.element in elements(merged(*was)) | now

    def is_outside(self, order: Order, spot: Spot) -> bool:
        return not any(includes(order.train.may_be, each) for each in self.railway.touching(spot))

    def names_new_place(self, order: Order, left: list[Spot]) -> bool:
        """Whether a shunt names vehicles, and `left` gives a place at which none of them is recorded."""
        recorded = {each.head for each in order.assists if each.vehicles}
        return bool(recorded) and any(recorded.isdisjoint(self.railway.touching(spot)) for spot in left)

    def could_exchange(self, order: Order, left: list[Spot], unmoved: list[Train]) -> bool:
        """Whether the train could have cut off vehicles, or taken some, without moving; or some may have rolled."""
        if self.names_new_place(order, left):
            return True
        places = [cover(self.railway, spot, 1, BOTH, order.train.may_be) for spot in left]
        rakes = [each for each in order.moves if order.kind == "sh" and each.vehicles and each not in unmoved]
        return touch(self.railway, order.before[order.train], merged(*places, *(order.before[each] for each in rakes)))

    def may_be_unstarted(self, order: Order) -> bool:
        """Whether the record leaves room for the word that the train has not moved."""
        train = order.train
        return not train.overran and (train.head == order.origin or not self.is_away(order, train, train.head))

    def lose(self, order: Order, spot: Spot) -> None:
        """Vehicles reported outside a shunt hold nothing. Track is closed for them, and the shunt names them."""
        train = order.train
        everything = total([each.length for each in (train, *order.moves)])
        stray = self.put(order, spot, Length(0, everything.most, everything), None)
        stray.lies_on(NOWHERE)
        track, order.assists = self.closing(train, spot), [*order.assists, stray]
        self.close_track([stray], track)
        self.comes_off(stray, order)
        for each in (train, *in_yard(order)):
            each.length = Length(int(each is train), each.length.most, everything)

    def leave(
        self,
        order: Order,
        left: list[Spot],
        staying: list[Train],
        named: dict[Train, Place],
        everything: Length,
        stated: int,
    ) -> Length:
        """Any of what the train does not take may be at any place named. Returns the length of the train."""
        train, alone = order.train, len(left) + len(named) == 1
        if stated >= everything.most:  # the record leaves nothing over, so they could fill all that the shunt had
            rest = Length(int(alone), size(train.may_be))
        elif stated:
            rest = Length(max(1, everything.least - stated) * alone, everything.most - stated, everything)
        else:
            rest = Length(int(alone), max(1, everything.most - 1), everything)
        for each in staying:
            each.gone = 0 < stated < train.length.most
        for each in named:
            bounds = Length(1, each.length.most, each.length.part_of) if stated >= everything.most else rest
            each.length = Length(max(1, bounds.least), bounds.most, bounds.part_of)  # the crew has seen them
        # A number stands for one place, so each further place gets a new one.
        first = {each: next(spot for spot in left if is_at(each, spot)) for each in staying if not each.gone}
        there = {spot: [each for each in first if first[each] == spot] for spot in left}
        for each in staying:
            each.may_be = NOWHERE
        for spot in left:
            for known in there[spot]:
                self.put(order, spot, rest, known)
            if there[spot] or self.is_outside(order, spot):
                continue
            if stated < everything.most or not self.still_there(order, spot, named):
                self.put(order, spot, rest, None)
        # If every place is outside the order, nothing new is split off, and the train is part of the same whole.
        splits = named or not all(self.is_outside(order, spot) for spot in left)
        return Length(stated or 1, stated or everything.most, rest.part_of if splits else everything.part_of)

    def crowd(self, order: Order, put: list[Train], unplaced: list[Train], within: Ground) -> None:
        """Bodies that could be too long for one road together could each be anywhere on what they all cover."""
        for road in {each.head for each in put if each.head.x is None}:
            there = [each for each in dict.fromkeys(put) if each.head == road]
            there += [each for each in unplaced if each not in put and road.element in elements(each.may_be)]
            length = total([each.length for each in there]).most
            cut = cut_off(order.route, road, BOTH)
            if len(there) == 1 or length <= size(whole([road.element])) - size(cut):
                continue
            under = cover(self.railway, road, length + size(common(cut, within)), BOTH, within)
            for each in there:
                if each in put:
                    each.lies_on(merged(each.may_be, under))
                    each.in_doubt = True

    def measure_with_unmoved(self, put: list[Train], unmoved: list[Train], within: Ground) -> None:
        """A km may be the far end of a rake that is unmoved, so what else is left there may lie beyond that rake."""
        for each in put:
            if not each.vehicles or each.head.x is None:
                continue
            spots = self.railway.touching(each.head)
            rakes = [rake for rake in unmoved if rake.vehicles and any(includes(rake.may_be, at) for at in spots)]
            if rakes:
                length = total([body.length for body in (each, *rakes)]).most
                each.lies_on(merged(each.may_be, cover(self.railway, each.head, length, BOTH, within)))
                each.in_doubt = True

    def find(self, order: Order, left: list[Spot]) -> None:
        """The train has left nothing, so vehicles that are new to the desk could fill all that the shunt had."""
        for spot in left:
            if not (self.still_there(order, spot, {}) or self.is_outside(order, spot)):
                self.put(order, spot, Length(int(len(left) == 1), size(order.train.may_be)), None)

    def scatter(self, order: Order, everything: Length) -> None:
        """A shunt that ends with no word of what is left may have left anything anywhere."""
        vehicles = self.put(order, order.train.head, Length(0, everything.most), None)
        vehicles.lies_on(whole(order.track))
        vehicles.in_doubt = True
        # They may have gone with any body that has overrun, or have come off one that lay beyond the yard.
        astray = [each for each in (order.train, *order.moves, *self.rolled_to(order)) if each.overran]
        order.assists = [*order.assists, vehicles]  # they are its own, and have not rolled to it
        if astray or order.found_on:
            self.close_track([vehicles], order.found_on.union(*(each.closed for each in astray)))
            self.comes_off(vehicles, order)

    def put(self, order: Order, spot: Spot, length: Length, known: Train | None) -> Train:
        name = known.number if known else f"VEH{1 + sum(each.vehicles for each in self.trains.values())}"
        under = cover(self.railway, spot, length.most, BOTH, order.train.may_be)
        # They may have been cut off, or left alone, just where a body stood that was not in clear on this road.
        stood = [order.before[order.train]] if self.same_road_again(order.train, [spot]) else []
        vehicles = self.trains[fold(name)] = known or Train(name, length, "", spot, under, NOTHING, vehicles=True)
        # Vehicles that already shared track with the train are known to be in its way.
        vehicles.length, vehicles.left_by = length, None if vehicles.stood & order.train.stood else order.train
        vehicles.lies_on(merged(vehicles.may_be, under, *stood))
        vehicles.head, vehicles.in_doubt = spot, bool(stood)
        return vehicles
