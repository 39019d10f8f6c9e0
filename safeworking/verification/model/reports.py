"""Reports of where a body is, which end no order."""

from .ground import NOWHERE, Ground, ahead, common, cover, elements, fits, merged, whole
from .railway import BOTH, Spot, Track
from .reading import Command, Place
from .records import NOTHING, Order, Stand, Toa, Train
from .verdict import refuse
from .whereabouts import Whereabouts, longest, running


class Reports(Whereabouts):
    def do_report(self, command: Command) -> None:
        order = self.authority(command.name, Order, "in-force")
        refuse(WRONG_STATE=order.kind != "to")
        railway, train, way, journey = self.railway, order.train, order.route.way, running(order.train)
        assert journey
        rear, route = self.rear(order, journey.route.track, command), journey.route
        x, marks = rear.head(way), [route.start.head(-way), *([train.rear[0].head(way)] if train.rear else [])]
        if way * (x - marks[0]) < 0 and self.stood_at(journey, rear):
            return  # it has only drawn past where it stood, which frees nothing
        least = train.length.least
        past_limit = way * (route.end.head(way) - x) < least
        refuse(
            OUTSIDE_LIMITS=any(way * (x - mark) < 0 for mark in marks),
            WRONG_STATE=train.disabled
            and way * (x - train.head.head(way)) > 0
            and not (past_limit and rear.element in route.track),
        )
        if past_limit or not fits(railway, rear, least, [-way], train.may_be):
            under = elements(cover(railway, rear, train.length.most, [-way], whole(railway.elements)))
            beyond = railway.reach(route.end.element if rear.element in route.track else rear.element, way)
            # A rear that is off the route was not passed under this order, so it is an overrun like any other.
            last = {route.end.element} if past_limit and rear.element in route.track else NOTHING
            self.close_track([train], under & beyond | last | railway.way_to(train.held, rear.element) - train.held)
            return
        train.rear, room = (rear, way), ahead(railway, rear, way)
        if command.places["clear"][0].metre is None:
            if order is train.next:
                assert train.order
                train.order.state, train.order, train.next, train.came = "fulfilled", order, None, way
            onward = route.track.intersection(railway.beyond[rear.element, way])  # not any other line out of the yard
            order.track &= route.track | train.stood | elements(train.may_be)
            stood_on = elements(common(journey.before[train], room)) - {rear.element}  # unless it stood on that line
            order.track &= stood_on.union(*(railway.reach(each, way) for each in onward))
            train.stood = (train.stood & elements(common(train.may_be, room))) - order.track
            room = whole(train.held)
        train.may_be, journey.before[train] = common(train.may_be, room), common(journey.before[train], room)

    def rear(self, order: Order, journey: Track, command: Command) -> Spot:
        railway, train, route, place = self.railway, order.train, order.route, command.places["clear"][0]
        if place.metre is None:
            onward = {each for each in route.track if not each.yard}
            yard = [each for each in railway.yard(place.name) if each in route.track]
            exits = [each for each in yard if onward.intersection(railway.beyond[each, route.way])]
            refuse(OUTSIDE_LIMITS=not exits)
            self.check_code(order, command.word("code"), place.name)
            return Spot(exits[0], exits[0].far(route.way))
        spots = railway.spots(place, train=True)
        on_route, held = ([spot for spot in spots if spot.element in track] for track in (journey, train.held))
        rear, *others = self.points(train, on_route or held or spots)
        behind = railway.reach(route.start.element, -route.way)
        others += [spot for spot in spots if spot.element in behind and spot.x != rear.x]
        refuse(AMBIGUOUS_LIMIT=on_route and others)
        refuse(WRONG_TRAIN=command.word("loco") != train.loco)
        return rear

    def do_position(self, command: Command) -> None:
        train, place = self.train(command.name, or_vehicles=True), command.places["at"][0]
        spots = self.agreeing(train, place)
        self.check_several(train, place, spots)
        if spots:
            self.record(train, place, spots)
        else:
            self.overrun(train, self.strayed(train, place))
            train.in_doubt |= train.vehicles and self.is_new(train, place)

    def do_rolled(self, command: Command) -> None:
        """It is an overrun even at a place that the record allows, and whatever orders are in force."""
        body, place = self.train(command.name, or_vehicles=True), command.places["at"][0]
        # It means every place that the words fit, even one that the body would have had to reverse to reach.
        self.roll(body, self.points(body, self.railway.reported(place)))
        body.in_doubt |= body.vehicles and self.is_new(body, place)

    def is_new(self, body: Train, place: Place) -> bool:
        return body.head not in self.meanings(place)

    def record(self, train: Train, place: Place, spots: list[Spot]) -> None:
        """Takes in a place that agrees with the record."""
        seen_elsewhere = train.vehicles and self.is_new(train, place)  # it may be that of only some of them
        order, most = self.mover(train), train.length.most
        if order and order.train is train:
            self.keep_in_work(order, spots)
        elif order:  # even if it is later said to be unmoved, it has been seen here
            if self.is_away(order, train, spots[0]):
                order.seen_away.add(train)
            under = self.covered(train, spots, most, train.may_be)
            train.in_doubt |= self.left_in_doubt(train, spots, train.length)
            order.before[train] = merged(order.before[train], under)
        elif not self.recorded(train, place, train.length.least):
            claim = whole(train.stood | train.reserved)
            # An order that is already compiled starts from the old place, so the train must cover the gap.
            under = claim if train.order else self.covered(train, spots, most, claim)
            train.may_be, train.stood = merged(train.may_be, under), train.stood | elements(under)
        train.in_doubt |= not order and self.same_road_again(train, spots)
        if (spots[1:] or not running(train)) and any(len(self.facing(train, spot)) > 1 for spot in spots):
            train.came = 0  # it is in tow, or one of the places that it could be at is off its route
        train.head, train.in_doubt = spots[0], train.in_doubt or seen_elsewhere

    def keep_in_work(self, order: Order, spots: list[Spot]) -> None:
        """It has left its work if the part on its route lies between its last place and this one, and is now clear."""
        train, work = order.train, merged(*(toa.route.pieces() for toa in order.joined))
        work = common(work, whole(order.route.track))
        under = self.covered(train, spots, train.length.most, train.may_be)
        low, high = min(train.head.head(1), spots[0].head(1)), max(train.head.head(-1), spots[0].head(-1))
        crossed = low < high and any(start <= high and low <= end for _, start, end in work)
        if crossed and train.in_doubt:  # if it could already have been beyond the work, it has not left it
            way = 1 if spots[0].head(1) > train.head.head(1) else -1
            recorded, working = ([way * x for _, *xs in each for x in xs] for each in (order.before[train], work))
            crossed = max(recorded) <= max(working)
        if crossed and not (common(under, work) or order.may_depart or train.overran):
            self.close_track([train], elements(under))

    def do_disabled(self, command: Command) -> None:
        train = self.train(command.name)
        self.do_position(command)
        train.disabled = True  # even if it has overrun: the report is not thrown away
        if not train.order:
            train.reserved |= train.stood

    def do_establish(self, command: Command) -> None:
        body, place = self.train(command.name, or_vehicles=True), command.places["at"][0]
        refuse(WRONG_STATE=not (body.overran or body.in_doubt))
        agreeing = self.agreeing(body, place)
        spot = self.only_meaning(body, place, agreeing)
        has_led = body.order and (body.rear or body.came == body.order.route.way)
        ways = self.facing(body, spot) if has_led and not self.railway.at_junction(spot) else BOTH
        within = body.may_be if self.recorded(body, place, body.length.least) else whole(body.held)
        within = whole(self.railway.elements) if body.overran else within
        roads = self.railway.beside(spot.element) if self.railway.names_no_road(spot) else [spot.element]
        under = merged(*(cover(self.railway, Spot(road, spot.x), longest(body), ways, within) for road in roads))
        onward = merged(body.may_be, whole(journey.route.track if (journey := running(body)) else body.held))
        past_rear = not body.rear or common(under, common(onward, ahead(self.railway, *body.rear))) == under
        for toa, way in body.ahead_of.items():
            shared = common(under, toa.route.pieces())
            past_rear &= not toa.rear or common(shared, ahead(self.railway, toa.rear, way)) == shared
        goes_on = body.overran and agreeing and past_rear and elements(under) <= elements(body.may_be)
        refuse(
            TRAIN_HAS_ORDER=body.order and not goes_on,
            WRONG_TRAIN=command.word("loco") != body.loco and not body.vehicles,
            NOT_STATIONARY="stationary" not in command.flags,
            NOT_COMPLETE="complete" not in command.flags,
            OVERLAP=self.is_contested(body, elements(under) if body.overran and not body.order else NOTHING),
        )
        if not (body.overran or agreeing):
            self.overrun(body, self.strayed(body, place))
            return
        body.head = spot
        track = self.closing(body, spot, establishing=True)
        mover = self.mover(body)
        others = self.coupled(body, establishing=True) if body.overran else []
        if mover and body.overran and not body.order:
            others = [each for each in (*mover.moves, *others) if each.overran and each is not body]
        # In tow, an order holds some of the track for it.
        others = [each for each in others if not track <= each.held | each.closed | elements(each.may_be)]
        passed = elements(merged(*(each.may_be for each in (body, *others))))
        self.close_track(others, track, dragged=others, passed=passed)
        self.reopen(body)
        if not body.order:
            self.settle(body, under)
            body.in_doubt = len(roads) > 1
            return
        if not running(body) and not self.recorded(body, place, body.length.least):
            under = whole(body.stood | body.reserved)  # its order starts from the old place, so it must cover the gap
        body.may_be = merged(body.may_be, under)
        if running(body):
            # Establishing frees nothing of a Train Order, so the train still counts as having stood where it did.
            was = body.order.before[body] if body.order.kind == "to" else NOWHERE
            body.order.before[body] = merged(was, under)

    def only_meaning(self, body: Train, place: Place, agreeing: list[Spot]) -> Spot:
        spot, *others = self.points(body, self.railway.reported(place))
        beside = self.railway.beside(spot.element)
        refuse(
            AMBIGUOUS_LIMIT=any(not body.overran or each.x != spot.x or each.element not in beside for each in others)
        )
        if self.railway.names_no_road(self.railway.outermost(spot)) and not body.order:
            return next(Spot(each, spot.x) for each in beside if each.road == "main")  # it stands for both roads
        # Away from the record, nothing says which element it reached first.
        return agreeing[0] if agreeing else self.railway.outermost(spot)

    def is_contested(self, body: Train, under: Track) -> bool:
        """Whether an authority must end before the body is established on this track."""
        naming = [order for order in self.live(Order) if body in order.assists]
        others = [order for order in self.live(Order) if order not in naming]
        work = [toa for toa in self.live(Toa) if toa.track & under]
        pending = [toa for toa in self.live(Toa) if toa.state != "in-force"]
        return (
            # A shunt takes in the vehicles of its yard unasked, so it need not end for one that has overrun.
            any(order.kind != "sh" or not body.overran or set(work) - set(order.joined) for order in naming)
            or any(order.state != "in-force" for order in naming)
            or any(order.track & under for order in others)
            or any(order.train.held & under and not order.train.held & body.held for order in others)
            or any(toa in work and not toa.track & body.held for toa in pending)
            or any(
                toa in body.ahead_of and not body.order and toa.track & (under | body.reserved - body.doubted)
                for toa in pending
            )
        )

    def settle(self, body: Train, under: Ground) -> None:
        body.place(under)
        if body.disabled:
            body.reserved |= body.stood
        # With its rear forgotten, a TOA that shares its track is around it and no longer behind it.
        body.ahead_of = {toa: way for toa, way in body.ahead_of.items() if not toa.track & body.held}
        for each in self.present():
            if body in (each, each.left_by):
                each.left_by = None
        for order in self.live(Order):
            if body in order.assists:
                order.before[body], order.stands[body] = under, Stand.of(body)
                if order.kind == "sh" and body.stood & order.track:
                    order.found_on |= body.stood - order.track
                    order.moves = list(dict.fromkeys([*order.moves, body]))
                if not (body.stood & order.track or order.train.overran):
                    order.moves = [each for each in order.moves if each is not body]
