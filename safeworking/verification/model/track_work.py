"""TOAs, LPAs, blocks and restrictions, and the clock that makes work overdue."""

from collections.abc import Sequence
from itertools import combinations

from .ground import ahead, common
from .railway import Route, Spot, share_a_metre
from .reading import Command, fold
from .records import Block, Order, Toa, Train
from .register import DAY, Register
from .verdict import refuse
from .whereabouts import running


class TrackWork(Register):
    def do_toa(self, command: Command) -> None:
        behind, around, joined = self.named(command, "behind"), self.named(command, "around"), self.quoted(command)
        blocks, route = self.unnamed_blocks(command), self.stretch(command)
        track = route.touched()
        worksite: list[Spot] = []
        for place in command.places["worksite"]:
            inside = {spot.x: spot for spot in self.railway.spots(place) if route.includes(spot)}
            refuse(AMBIGUOUS_LIMIT=len(inside) > 1)
            worksite += inside.values()
        sharing = [toa for toa in self.live(Toa) if share_a_metre(route, toa.route)]
        self.check_joins(command, joined)
        refuse(
            OUTSIDE_LIMITS=len(worksite) < len(command.places["worksite"])
            or any(not train.held & track for train in around),
            TRAIN_NOT_PAST=any(not self.is_past(train, route, worksite) for train in behind),
            TOO_MANY_TOAS=any(share_a_metre(route, a.route, b.route) for a, b in combinations(sharing, 2)),
            OVERLAP=any(train.order or self.assisted(train) for train in around)
            or any(train.held & track for train in self.present() if train not in behind + around)
            or any(toa not in joined or toa.kind == "lpa" for toa in sharing)
            or any(share_a_metre(route, block.route) for block in blocks)
            or any(train.overran for train in behind + around)
            or track & self.shut,
        )
        toa = Toa(
            kind=command.verb,
            asked=command,
            route=route,
            track=track,
            joined=joined,
            until=self.until(command),
            worksite=worksite,
            rear=None,
            trains=behind + around,
        )
        self.number(toa)
        for train in behind:
            assert train.rear
            toa.rear, train.ahead_of[toa] = train.rear

    def do_lpa(self, command: Command) -> None:
        self.do_toa(command)

    def is_past(self, train: Train, route: Route, worksite: Sequence[Spot]) -> bool:
        if not (train.order and train.order.kind == "to" and train.rear):
            return False
        rear, way = train.rear
        shared = common(train.may_be, route.pieces())
        if running(train) is None and common(shared, ahead(self.railway, rear, way)) != shared:
            return False
        # Both roads of a loop count, and so does an element that starts exactly at the rear.
        passed = self.railway.roads(self.railway.reach(rear.element, -way), set(), train=False)
        at_rear = self.railway.beyond[rear.element, way]
        return all(
            (spot.element in passed or spot.element in at_rear) and way * (rear.head(way) - spot.head(way)) >= 0
            for spot in worksite or [route.start, route.end]
        )

    def do_extend(self, command: Command) -> None:
        toa, until = self.authority(command.name, Toa, "in-force"), self.until(command)
        refuse(WRONG_STATE=until == toa.until)
        self.check_code(toa, command.word("code"), "security")
        toa.until = until

    def until(self, command: Command) -> int:
        until = self.next(command.word("until"))
        return until + DAY * (until == self.clock)

    def do_time(self, command: Command) -> None:
        before, self.clock = self.clock, self.next(command.name)
        if any(before <= toa.until < self.clock for toa in self.live(Toa)):
            self.raised.add("OVERDUE")

    def do_block(self, command: Command) -> None:
        route = self.stretch(command)
        refuse(
            OVERLAP=any(order.train.held & route.touched() for order in self.live(Order))
            or any(toa.state != "in-force" and share_a_metre(route, toa.route) for toa in self.live(Toa))
        )
        self.blocks[f"blk{len(self.blocks) + 1}"] = Block(route)

    def do_unblock(self, command: Command) -> None:
        found = self.blocks.get(name := fold(command.name))
        refuse(UNKNOWN=not found, WRONG_STATE=found and not found.live)
        self.blocks[name].live = False

    def do_restrict(self, command: Command) -> None:
        self.restrict(self.stretch(command).touched(), command.word("speed"))

    def do_condition(self, command: Command) -> None:
        self.restrict(self.stretch(command).touched(), "")

    def do_lift(self, command: Command) -> None:
        found = self.restrictions.get(name := fold(command.name))
        refuse(UNKNOWN=not found, WRONG_STATE=found and not found.live)
        self.restrictions[name].live = False
        for order in self.live(Order):
            order.unadvised.discard(name)

    def do_advise(self, command: Command) -> None:
        (name,) = command.flags
        found = self.authorities.get(fold(command.name))
        pending = found.unadvised if isinstance(found, Order) and found.live else set()
        refuse(UNKNOWN=not found or name not in self.restrictions, WRONG_STATE=found and name not in pending)
        pending.remove(name)
        if isinstance(found, Order):
            found.advised.append(self.restrictions[name].speed or name)
