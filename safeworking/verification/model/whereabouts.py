"""Where a body may be, where a report puts it, and whether the two agree."""

from collections.abc import Sequence

from attrs import evolve

from .ground import NOWHERE, Ground, ahead, common, cover, elements, fits, includes, merged, size, touch, whole, without
from .railway import BOTH, Railway, Route, Spot, Track
from .reading import Place
from .records import NOTHING, Length, Order, Runaway, Stand, Toa, Train, total
from .register import Register
from .verdict import refuse


def running(train: Train) -> Order | None:
    """What it is moving on. An order and its next, once both are in force, are one journey."""
    first, second = train.order, train.next
    if not first or first.state != "in-force":
        return None
    if not second or second.state != "in-force":
        return first
    route = Route(first.route.start, second.route.end, first.route.way, first.route.track | second.route.track)
    return evolve(first, route=route, track=first.track | second.track)


def first_limit(train: Train, spots: list[Spot]) -> list[Spot]:
    """A road with the limit of the first order on it also means that limit, since the crew may have stopped there."""
    if not (train.order and train.next and train.next.state == "in-force"):
        return []
    end = train.order.route.end
    return [end] if end.x is not None and Spot(end.element) in spots else []


def cut_off(route: Route, spot: Spot, ways: tuple[int, ...]) -> Ground:
    """The part of a road that is outside the limits. A known head has drawn away from the start, so that is no bar."""
    road, (low, high) = spot.element, route.span
    if spot.x is not None or road not in route.touched():
        return NOWHERE
    return merged((road, high, road.high) if way > 0 else (road, road.low, low) for way in ways)


def fits_beyond(railway: Railway, stood: Ground, length: int, way: int, within: Ground, other: int) -> bool:
    """Whether a body that is somewhere on `stood` leaves room for another length on one side of it."""
    xs = [way * x for _, *ends in stood for x in ends]
    x = way * min(min(xs) + length, max(xs))
    side = merged((each, max(low, x), high) if way > 0 else (each, low, min(high, x)) for each, low, high in within)
    return any(fits(railway, Spot(each, low if way > 0 else high), other, [-way], side) for each, low, high in side)


def in_tow(train: Train) -> list[Train]:
    return order.moves if (order := running(train)) else []


def longest(train: Train) -> int:
    return total([each.length for each in (train, *in_tow(train))]).most


def remarshal(shunt: Order, reached: list[Train]) -> None:
    """After an overrun, any of a shunt's wagons may be on its train or in any rake."""
    everything = total([each.length for each in (shunt.train, *reached)])
    rakes = [each for each in reached if each.vehicles]
    for each in (shunt.train, *rakes) if rakes else ():
        each.length = Length(int(each is shunt.train), everything.most, everything)


def can_assist(train: Train, other: Train) -> bool:
    """Whether the other cannot move by itself, or is already on the track that the train holds."""
    shares = bool(other.stood & (train.stood | train.reserved))
    return other is not train and (other.disabled or other.vehicles or shares)


def own_roads(railway: Railway, order: Order, bodies: list[Train]) -> Track:
    """Each road that a body is partly on, and must run along, though the route is by the other."""
    places = [place for key in ("from", "to", "via") for place in order.asked.places[key]]
    # Naming the road on which the train already stands sends nothing across to it.
    named = {(place.name, place.part) for place in places} - {(order.origin.element.yard, order.origin.element.road)}
    unnamed = [each for each in order.route.touched() if (each.yard, each.road) not in named]
    on = elements(merged(*(each.may_be for each in bodies)))
    return NOTHING.union(*map(railway.beside, unnamed)) & on - order.route.track


def set_off(railway: Railway, order: Order) -> None:
    """From now on, the train and all that it could move may be wherever any of them could."""
    bodies, was = [order.train, *order.moves], order.train.may_be
    # The roads are settled as the order comes into force. A body that an overrun adds brings only its own metres.
    roads = NOTHING if order.before else own_roads(railway, order, bodies)
    added = [each for each in order.moves if each not in order.before]
    order.before = {each: each.may_be for each in bodies} | order.before
    order.stands = {each: Stand.of(each) for each in bodies} | order.stands
    own = merged(order.route.pieces(), order.before[order.train])
    apart = merged(*(each.may_be for each in added if not touch(railway, own, each.may_be)))
    order.met_in |= elements(apart) & NOTHING.union(*map(railway.beside, order.route.track))
    reach = merged(order.route.pieces(), whole(roads), *(each.may_be for each in bodies))
    for each in bodies:
        each.may_be = reach
    if rear := order.train.rear:  # a road that an order starts from may be partly behind it
        order.train.may_be = common(reach, merged(was, ahead(railway, *rear)))


class Whereabouts(Register):
    def could_move(self, train: Train, route: Route, named: list[Train]) -> list[Train]:
        entered = route.track.union(*map(self.railway.beside, route.track))
        moved = [each for each in named if (each.disabled or each.vehicles) and each.stood & entered]
        moved += [each for each in named if each.overran and each not in moved]
        for _ in named:
            reach = merged(route.pieces(), train.may_be, *(each.may_be for each in moved))
            moved = [each for each in named if each in moved or touch(self.railway, reach, each.may_be)]
        return moved

    def mover(self, body: Train) -> Order | None:
        """The order in force, its own or another's, that could be moving it."""
        return running(body) or next((each.order for each in self.present() if body in in_tow(each)), None)

    def rolled_to(self, order: Order) -> list[Train]:
        """Vehicles that a shunt does not name, but may work, since some of the track closed for them is its own."""
        unnamed = [each for each in self.present() if each.vehicles and each not in order.assists]
        return [each for each in unnamed if order.kind == "sh" and each.closed & order.track]

    def touching(self, body: Train) -> list[Train]:
        """The others that have no order in force, and could touch it, or touch one of those, and so on."""
        standing = [each for each in self.present() if each is not body and not running(each)]
        row = [body]
        for one in row:
            row += [each for each in standing if each not in row and self.could_touch(one, each)]
        return row[1:]

    def could_touch(self, one: Train, other: Train) -> bool:
        """One that could be in tow is not coupled to what its order merely passes."""
        stood = [
            order.before[each] if (order := self.mover(each)) and each is not order.train else each.may_be
            for each in (one, other)
        ]
        at_large = [merged(ground, whole(each.closed)) for ground, each in zip(stood, (one, other), strict=True)]
        return touch(self.railway, *stood) or bool(common(*at_large))

    def where_it_stood(self, body: Train) -> Ground:
        """Where it could be, but for any order in force that could be moving it."""
        return order.before[body] if (order := self.mover(body)) else body.may_be

    def in_the_way(self, track: Track) -> list[Train]:
        """Those with no order in force that could be on this track, or for which any of it is closed."""
        return [each for each in self.present() if not running(each) and each.could_be & track]

    def stood_against(self, row: list[Train]) -> list[Train]:
        """The row, and each with no order in force that could touch one of them where each stood, and so on."""
        standing = {each: self.where_it_stood(each) for each in self.present() if not running(each)}
        found = list(row)
        for one in found:
            stood = self.where_it_stood(one)
            found += [each for each in standing if each not in found and touch(self.railway, stood, standing[each])]
        return found

    def stood_at(self, order: Order, spot: Spot) -> bool:
        return any(includes(order.before[order.train], each) for each in self.railway.touching(spot))

    def is_away(self, order: Order, body: Train, spot: Spot) -> bool:
        """Whether an order's train, or a body that it could move, is away from where it stood if it is at this spot."""
        stand = order.stands[body]
        on_its_track = any(includes(stand.ground, each) for each in self.railway.touching(spot))
        moved = stand.has_moved_to_road(self.railway, spot, stand.length.least)
        return moved or not (on_its_track and stand.could_be_an_end(spot))

    def facing(self, body: Train, spot: Spot) -> tuple[int, ...]:
        """The ways in which its head could be pointing, at this spot."""
        if not (order := running(body)):
            return (body.came,) if body.came and not self.mover(body) else BOTH
        way = order.route.way
        # Just after a reversal the place may be that of a locomotive which is now at the back.
        near = way * (spot.head(-way) - order.origin.head(-way)) < body.length.most
        near |= self.stood_at(order, spot) and not body.overran
        on_route = any(map(order.route.includes, self.railway.touching(spot)))
        follows_on = body.came == way or (order.asked.word("after") and body.rear)  # a rear shows which end led
        leads = (on_route or self.stood_at(order, spot)) if follows_on else on_route and not near
        return (way,) if order.kind == "to" and leads else BOTH

    def points(self, body: Train, spots: list[Spot]) -> list[Spot]:
        """One spot for each point. A point on the edge of two elements is in the one that the body reaches first."""
        railway, order, own = self.railway, running(body), elements(body.may_be)
        start = order.origin if order else body.head
        steps = railway.steps([start.element])
        route = order.route.track if order else own
        way = order.route.way if order and order.kind == "to" else 0

        def reached(spot: Spot) -> tuple[int, ...]:
            return spot.element not in route, steps[spot.element], start.gap(spot.head(1)), way * spot.head(1)

        found: list[Spot] = []
        for spot in sorted(spots, key=reached):
            if not any(set(railway.touching(spot)) & set(railway.touching(each)) for each in found):
                found.append(railway.outermost(spot) if self.on_either_road(body, spot) else spot)
        return found

    def on_either_road(self, body: Train, spot: Spot) -> bool:
        """Whether this is a km alongside a loop, at which the body could be on both roads."""
        roads = self.railway.beside(spot.element)
        return self.railway.names_no_road(spot) and all(includes(body.may_be, Spot(each, spot.x)) for each in roads)

    def meanings(self, place: Place) -> list[Spot]:
        return [each for spot in self.railway.reported(place) for each in self.railway.touching(spot)]

    def recorded(self, body: Train, place: Place, least: int) -> list[Spot]:
        """The meanings of a place at which the body fits within the metres that it could be on."""
        found, within = [], without(body.may_be, self.kept_for_workers(body))
        for spot in self.meanings(place):
            ways = self.facing(body, spot)
            room = least if len(ways) > 1 else max(least, body.length.least)  # a head does not go backward
            if self.has_gone_back(body, spot, ways):
                room = max(room, body.length.most)
            if includes(body.may_be, spot) and fits(self.railway, spot, room, ways, within):
                found += self.railway.touching(spot) if self.is_on_railway(spot, ways) else []
        found = [spot for spot in found if not self.has_passed(body, spot, least)]
        return [spot for spot in found if not self.has_moved(body, spot, least) and self.has_room(body, spot, least)]

    def is_standing(self, body: Train) -> bool:
        """Whether it has no order in force, and is named by none in force."""
        named = any(body in order.assists for order in self.live(Order) if order.state == "in-force")
        return not (running(body) or named)

    def kept_for_workers(self, body: Train) -> Ground:
        """The part of each TOA behind a standing body to which the workers are kept. The body is not there."""
        behind = body.ahead_of.items() if self.is_standing(body) else ()
        return merged(
            *(common(toa.route.pieces(), ahead(self.railway, toa.rear, -way)) for toa, way in behind if toa.rear)
        )

    def has_passed(self, body: Train, spot: Spot, least: int) -> bool:
        """Whether a body in tow could be at this spot only by passing another that is in tow with it."""
        order = self.mover(body)
        if not order or order.kind == "sh" or body is order.train:
            return False
        stood, least = order.before[body], min(least, body.length.least)
        if not stood or common(stood, order.route.pieces()) != stood:
            return False
        others = [each for each in order.moves if each is not body and each.length.least and not each.overran]
        other_roads = NOTHING.union(*map(self.railway.beside, order.route.track)) - order.route.track
        others = [each for each in others if not elements(order.before[each]) & other_roads]
        return any(
            not fits_beyond(self.railway, stood, least, way, order.before[other], other.length.least)
            and not fits(self.railway, spot, other.length.least, [way], other.may_be)
            for other in others
            for way in BOTH
        )

    def is_on_railway(self, spot: Spot, ways: tuple[int, ...]) -> bool:
        """Whether any of a body with its head here would be within the territory."""
        return bool(cover(self.railway, spot, 1, ways, whole(self.railway.elements)))

    def has_room(self, body: Train, spot: Spot, least: int) -> bool:
        """Whether it can be said to be on a road, though it could be on only a little of that."""
        if spot.x is not None:
            return True
        order, road = running(body), whole([spot.element])
        room = (order and common(road, order.route.pieces())) or road
        if size(common(road, body.may_be)) >= min(least, body.length.least, size(room)):
            return True
        is_recorded = body.head == spot
        if body.rear and body.rear[0].element is spot.element:
            return is_recorded and not order
        filled = cover(self.railway, spot, body.length.most, self.facing(body, spot), whole(self.railway.elements))
        return is_recorded or elements(filled) <= elements(body.may_be)

    def has_gone_back(self, body: Train, spot: Spot, ways: tuple[int, ...]) -> bool:
        """Whether a place on a Train Order is behind its start, or wholly short of where the head was last recorded."""
        if not (order := running(body)) or len(ways) > 1:
            return False
        [way] = ways
        return any(way * (spot.head(way) - mark.head(-way)) < 0 for mark in (order.route.start, body.head))

    def has_moved(self, body: Train, spot: Spot, least: int) -> bool:
        """Whether a standing body cannot be both at this spot and where it is recorded."""
        if body.in_doubt or not self.is_standing(body):
            return False
        if body.head.x is None:
            return bool(body.came) and all(
                each.element is not body.head.element for each in self.railway.touching(spot)
            )
        if spot.x is None:
            return Stand.of(body).has_moved_to_road(self.railway, spot, least)
        if body.vehicles or spot.x == body.head.x:
            return False
        return bool(body.came) or not least <= abs(spot.x - body.head.x) <= body.length.most

    def elsewhere(self, body: Train, place: Place) -> list[Spot]:
        """The meanings at which a standing body fits on its own claim, if it has that to itself."""
        railway, own = self.railway, body.stood | body.reserved
        others = [each.held for each in self.present() if each is not body] + [toa.track for toa in self.live(Toa)]
        others += [block.route.touched() for block in self.blocks.values() if block.live]
        if self.mover(body) or self.touching(body) or any(own & each for each in others):
            return []
        claim = common(whole(own), ahead(railway, *body.rear)) if body.rear else whole(own)
        covers = {
            spot: cover(railway, spot, body.length.most, self.facing(body, spot), whole(railway.elements))
            for spot in self.meanings(place)
            if spot.element in own
        }
        return [spot for spot, under in covers.items() if under and common(under, claim) == under]

    def agreeing(self, body: Train, place: Place, least: int = 0) -> list[Spot]:
        """The meanings that agree with the record. Unless `least` says otherwise, a shunt may be of any length."""
        order = running(body)
        least = least or (1 if order and order.kind == "sh" else max(1, body.length.least))
        return self.points(body, self.recorded(body, place, least) or self.elsewhere(body, place))

    def check_several(self, body: Train, place: Place, spots: list[Spot]) -> None:
        order = running(body)
        rivals = [spot for spot in spots if not order or spot.element in order.route.track]
        refuse(AMBIGUOUS_LIMIT=len(rivals) > 1 and not (order and order.kind == "to" and place.part == "board"))

    def same_road_again(self, body: Train, spots: list[Spot]) -> bool:
        """Whether it is given as on the road where it stood, but perhaps not in clear. It may not have moved at all."""
        naming = (each for each in self.live(Order) if each.state == "in-force" and body in each.assists)
        if not (order := self.mover(body) or next(naming, None)):
            return False
        stood = order.origin if body is order.train else body.head
        on_part = not whole([stood.element]) <= order.before.get(body, body.may_be)
        return stood.x is None and stood in spots and (body.in_doubt or on_part)

    def left_in_doubt(self, body: Train, spots: list[Spot], length: Length) -> bool:
        """Whether it is given as on a road where it may not be in clear, or may lie outside the limits."""
        if not (order := self.mover(body)):
            return self.same_road_again(body, spots)

        def is_cramped(spot: Spot) -> bool:
            ways = self.facing(body, spot)
            if not (cut := size(common(body.may_be, cut_off(order.route, spot, ways)))):
                return False
            alone, limited = (cover(self.railway, spot, length.most + extra, ways, body.may_be) for extra in (0, cut))
            return len(ways) == 1 or not length.known or limited != alone

        return self.same_road_again(body, spots) or any(map(is_cramped, spots))

    def covered(self, body: Train, spots: list[Spot], length: int, within: Ground) -> Ground:
        """What it could cover at any of these spots, and the route between them."""
        under, order, mover = NOWHERE, running(body), self.mover(body)
        for spot in (*spots, *first_limit(body, spots)):
            ways = self.facing(body, spot)
            cut = common(within, cut_off(mover.route, spot, ways)) if mover else NOWHERE
            under = merged(under, cover(self.railway, spot, length + size(cut), ways, within))
            if mover and mover.met_in:
                under = merged(under, cover(self.railway, spot, length, BOTH, merged(within, whole(mover.met_in))))
        if self.same_road_again(body, spots):
            under = merged(under, common(mover.before[body] if mover else body.may_be, within))
        if order and (xs := [spot.head(1) for spot in spots if order.route.includes(spot)]):
            if len(xs) < len(spots):  # the way between them leads through where it stood
                xs, under = [*xs, order.origin.head(1)], merged(under, common(order.before[body], within))
            return merged(under, common(frozenset((each, min(xs), max(xs)) for each in order.route.track), within))
        return under

    def strayed(self, body: Train, place: Place, stated: int = 0) -> Track:
        """What a report that contradicts the record closes."""
        railway, spots = self.railway, self.railway.reported(place)
        starts = elements(body.may_be) | body.closed
        direct = [spot for spot in spots if any(starts & railway.reach(spot.element, way) for way in BOTH)]
        spots = self.points(body, direct or spots)
        return NOTHING.union(*(self.closing(body, spot, stated) for spot in spots))

    def roll(self, body: Train, spots: list[Spot]) -> None:
        """Closes the same track for a runaway and for all that it may have taken along."""
        mover = self.mover(body)
        gone_with = [each for each in self.gone_with(body, establishing=False) if not (mover and each is mover.train)]
        row = self.stood_against([body, *gone_with])
        while True:  # each that it takes along makes it longer, so it may reach yet another
            track = NOTHING.union(*(self.closing(body, spot, pushed=row[1:]) for spot in spots))
            track = track.union(*(elements(each.may_be) | each.closed for each in row))
            track |= self.railway.roads_between(track)
            if not (more := [each for each in self.in_the_way(track) if each not in row]):
                break
            row += more
        self.overrun(body, track, row[1:])
        for each in row:
            each.ran_away = True

    def run_on(self) -> None:
        """Follows each runaway that this command has put on elements where it could not be before."""
        established = [each for each in self.runaways if not each.ran_away]
        # All are measured first, since being pushed is not running on.
        further = {each: self.further(each) for each in self.runaways if not each.gone}
        for body, track in further.items():
            if track:
                self.push(body, track, established)

    def further(self, body: Train) -> Track:
        """The elements on which a runaway could not be before this command, and the way to them."""
        was = self.runaways[body].could_be
        # An order that comes into force lets it be moved, but does not put it anywhere.
        now = body.closed if body.ran_away and self.mover(body) else body.could_be
        return NOTHING.union(*(self.railway.way_to(was, each) for each in now - was))

    def push(self, body: Train, further: Track, established: list[Train]) -> None:
        """Closes the further track for all that a runaway may have pushed as it ran on."""
        railway, was = self.railway, self.runaways[body]
        others = [each for each in self.present() if each is not body and each not in established]
        met = [each for each in others if each.ran_away and each.could_be & (was.closed | body.closed)]
        row: list[Train] = []
        track, ends = further, [(Spot(each, each.far(way)), way) for each in further for way in BOTH]
        while more := [each for each in others if each not in row and each in (*met, *self.in_the_way(track))]:
            row += more  # each that it pushes makes the row longer, so it may reach yet another
            length = total(self.lengths_taken(body, row)).most
            beyond = merged(*(cover(railway, end, length, [-way], whole(railway.elements)) for end, way in ends))
            track = further | elements(beyond)
            track |= railway.roads_between(track.union(was.could_be, *(each.could_be for each in row)))
        for shunt, worked in self.robbed(body, row).items():
            remarshal(shunt, worked)
        self.close_track(row, track, dragged=row)
        together = {each for each in (body, *row) if each.overran}
        for each in together:
            each.ran_with |= together - {each}
        for each in row:
            each.ran_away = True

    def comes_off(self, vehicles: Train, order: Order) -> None:
        """What may have come off a runaway is one too, and could until now have been wherever that could."""
        if parents := [self.runaways[each] for each in (order.train, *order.moves) if each in self.runaways]:
            vehicles.ran_away = True
            self.runaways[vehicles] = Runaway(
                NOTHING.union(*(each.could_be for each in parents)), NOTHING.union(*(each.closed for each in parents))
            )

    def robbed(self, body: Train, taken: Sequence[Train]) -> dict[Order, list[Train]]:
        """Each shunt in force that does not name a body which may have taken its rakes, with all that it could work."""
        shunts = [each for each in self.live(Order) if each.kind == "sh" and each.state == "in-force"]
        rakes = {shunt: [each for each in taken if each.vehicles and each in shunt.assists] for shunt in shunts}
        return {
            shunt: list(dict.fromkeys([*shunt.moves, *rakes[shunt]]))
            for shunt in shunts
            if rakes[shunt] and body not in (shunt.train, *shunt.assists)
        }

    def lengths_taken(self, body: Train, taken: list[Train]) -> list[Length]:
        """A shunt may have put any of its wagons in a rake before that was taken along."""
        lengths = {each: each.length for each in taken}
        for shunt, worked in self.robbed(body, taken).items():
            everything = total([each.length for each in (shunt.train, *worked)])
            lengths |= {
                each: Length(0, everything.most, everything) for each in worked if each in taken and each.vehicles
            }
        return list(lengths.values())

    def overrun(self, body: Train, track: Track, pushed: Sequence[Train] = ()) -> None:
        """Closes track for a body, for what may have gone with it, and for any others that it may have pushed."""
        railway = self.railway
        if (shunt := self.mover(body)) and shunt.kind == "sh":
            remarshal(shunt, shunt.assists if body is shunt.train else shunt.moves)
        if (order := running(body)) and order.moves != order.assists:
            order.moves = order.assists  # it could now have reached all that it names
            set_off(railway, order)
        # An order that can reach it only because of this report did not have it in tow.
        mover = self.mover(body)
        others = [each for each in (mover.moves if mover else ()) if each is not body] + self.coupled(body)
        for naming in self.live(Order):  # it may now be anywhere, so an order that names it could reach it
            if naming.state == "in-force" and body in naming.assists and body not in naming.moves:
                already = {each: each.may_be for each in naming.moves}
                naming.moves = [*naming.moves, body]
                for _ in naming.assists:  # and, by way of it, all that it could touch
                    reach = merged(*(each.may_be for each in naming.moves))
                    naming.moves = [
                        each for each in naming.assists if each in naming.moves or touch(railway, reach, each.may_be)
                    ]
                set_off(railway, naming)
                for each, ground in already.items():  # the order takes these no further than it could before
                    each.may_be = ground
                if naming.kind == "sh":
                    remarshal(naming, naming.moves)
        others += [each for each in pushed if each not in (body, *others)]
        for robbed, worked in self.robbed(body, others).items():
            remarshal(robbed, worked)
        # The track of a runaway already takes in wherever those that it pushed could have been.
        passed = NOTHING if pushed else elements(merged(*(each.may_be for each in (body, *others))))
        self.close_track([body, *others], track, dragged=others, passed=passed, towed=bool(running(body)))
        for each in (body, *others):
            each.ran_with |= {body, *others} - {each}

    def coupled(self, body: Train, *, establishing: bool = False) -> list[Train]:
        """All that a body may still be coupled to, though no order says so. One in tow may instead have rolled."""
        if running(body):
            return []
        known = (order.train, *order.moves) if (order := self.mover(body)) else (body,)
        beside = [
            each
            for each in self.touching(body)
            if not establishing
            or (body.in_doubt and each.in_doubt and each.held & body.held and self.could_touch(body, each))
        ]
        return [each for each in self.present() if each not in known and (each in body.ran_with or each in beside)]

    def closing(
        self, body: Train, spot: Spot, stated: int = 0, *, establishing: bool = False, pushed: Sequence[Train] = ()
    ) -> Track:
        """The way to a spot, and all that the body could cover there, even on its own track."""
        own = elements(body.may_be) or frozenset([body.head.element])  # stray vehicles hold nothing
        others = self.lengths_taken(body, [*self.gone_with(body, establishing=establishing), *pushed])
        length = max(stated, total([body.length, *others]).most)
        if others and spot.x is None:  # they could be wholly beyond either end, and be most of the length
            length = max(length, size(whole([spot.element])) + max(total(others).most, length - body.length.least))
        under = cover(self.railway, spot, length, BOTH, whole(self.railway.elements))
        track = self.railway.way_to(own, spot.element) | elements(under)
        return track | self.other_roads(own, track)

    def other_roads(self, own: Track, closed: Track) -> Track:
        """It may have run through a loop by either road, if it has one throat and the other is closed."""
        beyond, roads = (
            self.railway.beyond,
            [each for each in self.railway.elements if self.railway.beside(each) - {each}],
        )
        entered = [(each, way) for each in roads for way in BOTH if each.yard and own.intersection(beyond[each, -way])]
        return frozenset(each for each, way in entered if (closed - own).intersection(beyond[each, way])) - own

    def gone_with(self, body: Train, *, establishing: bool) -> list[Train]:
        """All that could be coupled to it or have it in tow."""
        if order := running(body):
            return order.assists
        consist = (order.train, *order.moves) if (order := self.mover(body)) else ()
        return [each for each in consist if each is not body] + self.coupled(body, establishing=establishing)

    def close_track(
        self,
        bodies: Sequence[Train],
        track: Track,
        *,
        dragged: Sequence[Train] = (),
        passed: Track = NOTHING,
        towed: bool = False,
    ) -> None:
        """Those that reach a shunt by one report are added to it together, since they may be parts of one whole.

        One that is taken along, and that no order names, may have stopped on `passed`, the track of the others.
        """
        closed = track
        for body in bodies:
            if body in dragged and not self.assisted(body):
                body.closed, closed = body.closed | passed - body.held, closed | passed - body.held
            body.dragged = body in dragged and (body.dragged or not body.overran)
            body.only_towed = towed and body.dragged and (body.only_towed or not body.overran)
            body.closed, body.overran = body.closed | track, True
            self.raised.add("OVERRUN")
        for shunt in self.live(Order):
            rolled = [each for each in self.rolled_to(shunt) if each in bodies]
            if shunt.state == "in-force" and closed & shunt.track and rolled:
                remarshal(shunt, [*shunt.moves, *rolled])

    def reopen(self, body: Train) -> None:
        if body.overran:
            body.closed, body.overran, body.dragged, self.also_shut = NOTHING, False, False, NOTHING
            body.ran_with, body.only_towed, body.ran_away = set(), False, False
            for each in self.present():
                each.ran_with.discard(body)
