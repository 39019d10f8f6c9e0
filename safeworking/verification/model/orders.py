"""Compiling the orders that move trains."""

from .ground import size, whole
from .railway import Route, Spot
from .reading import Command, Place
from .records import NOTHING, Order, Stand, Toa, Train
from .verdict import refuse
from .whereabouts import Whereabouts, can_assist


def may_pass(train: Train, other: Train, route: Route) -> bool:
    """Vehicles of unknown length that it shunted on to another road may only seem to be in its way."""
    roads = {each for each in other.stood if each.road != "all"}
    might_fit = len(roads) == 1 and other.length.least <= size(whole(roads))
    return other.left_by is train and not other.length.known and might_fit and not roads & (route.track | train.stood)


class Orders(Whereabouts):
    def do_order(self, command: Command) -> None:
        self.compile_order("to", command)

    def do_special(self, command: Command) -> None:
        self.compile_order("so", command)

    def do_work(self, command: Command) -> None:
        self.compile_order("wto", command)

    def do_shunt(self, command: Command) -> None:
        self.compile_order("sh", command)

    def setting_out(self, train: Train, command: Command) -> Spot:
        """At a junction's board, a train that could be within the yard could leave by any line."""
        head, inside = train.head, self.railway.outermost(train.head)
        if not (self.railway.at_junction(head) and inside.element in train.stood):
            return head
        # An order that only draws it on to the road inside that board leaves by no line. It still needs a km.
        limits = {at: self.railway.spots(at, train=True) for key in ("from", "to") for at in command.places[key]}
        others = [spots for at, spots in limits.items() if at.metre is None or head not in spots]
        return head if others == [[Spot(inside.element)]] else inside

    def limits(self, kind: str, command: Command, train: Train, first: Order | None) -> Route:
        if kind == "sh":
            yard = sorted(self.railway.yard(command.places["at"][0].name), key=lambda each: each.low)
            return Route(Spot(yard[0], yard[0].low), Spot(yard[-1], yard[-1].high), 1, frozenset(yard))
        origin = first.route.end if first else self.setting_out(train, command)
        named = {via.name for via in command.places["via"]}

        def limit(place: Place) -> list[list[Spot]]:
            """A limit of a two-way order that can mean the place where the train stands does mean it."""
            meanings = self.railway.meanings(place, train=True)
            spots = [spot for each in meanings for spot in each if kind != "to"]
            if origin in spots:
                return [[origin]]
            # So too a km alongside a loop is on the train's own road, unless a via says otherwise.
            alongside = [
                each
                for each in spots
                if each.element is origin.element
                and self.railway.names_no_road(each)
                and len(self.railway.touching(each)) == 1
            ]
            return [alongside] if alongside and origin.element.yard not in named else meanings

        starts = [[origin]] if kind == "to" else limit(command.places["from"][0])
        route = self.railway.route(starts, limit(command.places["to"][0]), command.places["via"], train=origin)
        refuse(NO_ROUTE=kind == "to" and origin.x is None and route.end.element is origin.element)
        ends = [
            end
            for end in (route.start, route.end)
            if end.element is not origin.element and end.element.yard not in named
        ]
        refuse(
            AMBIGUOUS_LIMIT=any(map(self.railway.names_no_road, ends)), NO_ROUTE=first and first.route.way != route.way
        )
        return route

    def compile_order(self, kind: str, command: Command) -> None:
        train = self.train(command.name)
        first = self.authority(command.word("after"), Order, "in-force") if command.word("after") else None
        refuse(
            WRONG_STATE=first and (first.kind != "to" or first.train is not train),
            TRAIN_HAS_ORDER=train.next or train.order is not first,
        )
        assists, joined, blocks = self.named(command, "assist"), self.quoted(command), self.unnamed_blocks(command)
        refuse(WRONG_STATE=(kind == "to" and joined) or (train in assists and train.disabled))
        route = self.limits(kind, command, train, first)
        # From the far board it would run back through the yard, by a road that the order does not hold.
        passes = first or all(self.railway.beside(loop) & route.track for loop in train.astride)
        refuse(AMBIGUOUS_LIMIT=train.in_doubt and not passes)
        refuse(REASON_MISSING=kind == "so" and not command.word("reason"), NO_TOA=kind == "wto" and not joined)
        self.check_joins(command, joined)
        if kind == "sh":
            assists = [each for each in self.present() if each.vehicles and each.stood & route.track]
        moves = self.could_move(train, route, assists)
        reached = [each for each in assists if each in moves or each.stood & route.track]
        track = route.track if first else route.track.union(train.stood, *(each.stood for each in reached))
        passed = [each for each in self.present() if kind == "to" and may_pass(train, each, route)]
        others = [each for each in self.present() if each not in (train, *assists, *passed)]

        def bars(toa: Toa) -> bool:
            """Whether a TOA that the order has not joined stands in its way."""
            if first:
                return toa not in train.ahead_of and bool(toa.track & track)
            if kind == "to" and toa in train.ahead_of:
                return train.ahead_of[toa] != route.way or not train.rear or train.came != route.way
            moved = [each for each in (train, *reached) if toa not in each.ahead_of]
            return bool(toa.track & track.union(*(each.held for each in moved)))

        in_toas = NOTHING.union(*(toa.track for toa in joined))
        refuse(
            PILOT_REQUIRED=(joined or kind == "wto") and not command.word("pilot"),
            OUTSIDE_TOA=kind == "wto"
            and (
                any(not toa.track & route.track for toa in joined)
                or any(not each.yard for each in route.touched() - in_toas)
            ),
            OUTSIDE_LIMITS=not (first or any(map(route.includes, self.railway.touching(train.head))))
            or any(not each.held & (route.track | train.held) for each in assists if each not in moves),
            NOT_DISABLED=any(not can_assist(train, each) for each in assists),
            RESERVED=(train.disabled and kind != "so")
            or any(each.reserved and (each.reserved | each.stood) & track for each in others),
            OVERLAP=any(each.held & track for each in others)
            or any(bars(toa) for toa in self.live(Toa) if toa not in joined)
            or any(each.order not in (None, first) or self.assisted(each) for each in (train, *assists))
            or any(block.route.touched() & track for block in blocks)
            or any(each.overran for each in (train, *assists))
            or track & self.shut,
        )
        printed = {name: each for name, each in self.restrictions.items() if each.live and each.track & track}
        order = Order(
            kind=kind,
            asked=command,
            route=route,
            track=track,
            joined=joined,
            train=train,
            origin=route.start if first else train.head,
            assists=assists,
            moves=moves,
            stands={train: Stand.of(train)},
            speeds=sorted(each.speed for each in printed.values() if each.speed),
            conditions=sorted(name for name, each in printed.items() if not each.speed),
        )
        self.number(order)
        train.order, train.next = (first, order) if first else (order, None)
        if train.rear and not first and order.ways != (train.came,):
            train.rear = None
