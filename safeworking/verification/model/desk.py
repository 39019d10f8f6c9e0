"""The rules: one `do_` method for each command, which refuses before it changes anything."""

from collections.abc import Sequence
from itertools import combinations
from typing import Any, TypeVar

from .railway import BOTH, Metres, Railway, Route, Spot, Track, share_a_metre
from .reading import Command, Place, fold, minutes, read
from .records import NOTHING, Authority, Order, Toa, Train
from .verdict import Refused, Verdict, refuse
from .whereabouts import contradicts, just_reversed, keeps, locate, own_track

DAY = 24 * 60
TWO_WAY_ASSURANCES = {"communication", "obstructions", "advised", "can"}
LIVE = ("compiled", "issued", "read-back", "in-force")
Kind = TypeVar("Kind", bound=Authority)


class Model:
    def __init__(self, territory: dict[str, Any]) -> None:
        self.railway = Railway(territory)
        self.clock = minutes("06:00")
        self.trains: dict[str, Train] = {}
        self.authorities: dict[str, Authority] = {}
        self.restrictions: dict[str, tuple[Track, str]] = {}
        self.shut = NOTHING
        self.raised: set[str] = set()

    def submit(self, line: str) -> Verdict:
        command = read(line)
        self.raised = set()
        try:
            getattr(self, f"do_{command.verb}")(command)
        except Refused as refused:
            return Verdict(refusals=frozenset(refused.args))
        for train in self.present():  # a joint lapses when the two stop sharing track
            train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa.live and toa.track & train.held}
        return Verdict(alarms=frozenset(self.raised))

    def held(self) -> dict[str, set[Metres]]:
        trains = {train.number: {each.metres for each in train.held} for train in self.present()}
        return trains | {toa.id.upper(): self.railway.exact(toa.route) for toa in self.live(Toa)}

    def closed(self) -> set[Metres]:
        return {each.metres for each in self.shut}

    # Looking things up

    def present(self) -> list[Train]:
        return [train for train in self.trains.values() if not train.gone]

    def live(self, kind: type[Kind]) -> list[Kind]:
        return [each for each in self.authorities.values() if isinstance(each, kind) and each.live]

    def train(self, number: str) -> Train:
        train = self.trains.get(fold(number))
        if not train or train.gone:
            raise Refused("WRONG_STATE" if train else "UNKNOWN")
        return train

    def authority(self, name: str, kind: type[Kind], *states: str) -> Kind:
        found = self.authorities.get(fold(name))
        if not isinstance(found, kind) or found.state not in states:
            raise Refused("WRONG_STATE" if found else "UNKNOWN")
        return found

    def named(self, command: Command, keyword: str) -> list[Train]:
        return [self.train(number) for number in dict.fromkeys(command.words[keyword])]

    def quoted(self, command: Command) -> list[Toa]:
        """The TOAs named by `with`. One that has ended is refused both as ended and as not in force."""
        found = [self.authorities.get(name) for name in command.quoted]
        unfit = any(each and not (isinstance(each, Toa) and each.live) for each in found)
        refuse(UNKNOWN=None in found, WRONG_STATE=unfit, NO_TOA=unfit)
        return [each for each in found if isinstance(each, Toa)]

    def assisted(self, train: Train) -> bool:
        return any(train in order.assists for order in self.live(Order))

    def stretch(self, command: Command) -> Route:
        starts, ends = (self.railway.meanings(command.places[limit][0], train=False) for limit in ("from", "to"))
        return self.railway.route(starts, ends, command.places["via"], train=False)

    # Trains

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

    # Compiling

    def do_order(self, command: Command) -> None:
        self.compile_order("to", command)

    def do_special(self, command: Command) -> None:
        self.compile_order("so", command)

    def do_work(self, command: Command) -> None:
        self.compile_order("wto", command)

    def compile_order(self, kind: str, command: Command) -> None:
        train = self.train(command.name)
        refuse(TRAIN_HAS_ORDER=train.order)
        assists, joined = self.named(command, "assist"), self.quoted(command)

        def limit(place: Place) -> list[list[Spot]]:
            """A limit of a two-way order that can mean the place where the train stands does mean it."""
            meanings = self.railway.meanings(place, train=True)
            return [[train.head]] if kind != "to" and any(train.head in spots for spots in meanings) else meanings

        starts = [[train.head]] if kind == "to" else limit(command.places["from"][0])
        route = self.railway.route(starts, limit(command.places["to"][0]), command.places["via"], train=True)
        refuse(NO_ROUTE=kind == "to" and train.head.x is None and route.end.element is train.head.element)
        named = {via.name for via in command.places["via"]}
        ends = [end for end in (route.start, route.end) if end != train.head and end.element.yard not in named]
        refuse(AMBIGUOUS_LIMIT=any(map(self.railway.names_no_road, ends)))
        reached = [each for each in assists if each.stood & route.track]
        track = route.track.union(train.stood, *(each.stood for each in reached))
        others = [each for each in self.present() if each is not train and each not in assists]

        def bars(toa: Toa) -> bool:
            """Whether a TOA that the order has not joined stands in its way."""
            if kind == "to" and toa in train.ahead_of:
                return train.ahead_of[toa] != route.way or not train.rear or train.came != route.way
            moved = [each for each in (train, *reached) if toa not in each.ahead_of]
            return bool(toa.track & track.union(*(each.held for each in moved)))

        in_toas = NOTHING.union(*(toa.track for toa in joined))
        refuse(
            WRONG_STATE=train in assists and train.disabled,
            REASON_MISSING=kind == "so" and not command.word("reason"),
            NO_TOA=(kind == "wto" and not joined) or any(toa.state != "in-force" for toa in joined),
            WRONG_CODE=misquoted(command),
            PILOT_REQUIRED=(joined or kind == "wto") and not command.word("pilot"),
            OUTSIDE_TOA=kind == "wto"
            and (
                any(not toa.track & route.track for toa in joined)
                or any(not each.yard for each in route.touched() - in_toas)
            ),
            OUTSIDE_LIMITS=not any(map(route.includes, self.railway.touching(train.head)))
            or any(not each.held & route.track for each in assists),
            NOT_DISABLED=any(not each.disabled for each in assists),
            RESERVED=(train.disabled and kind != "so") or any(each.reserved & track for each in others),
            OVERLAP=any(each.held & track for each in others)
            or any(bars(toa) for toa in self.live(Toa) if toa not in joined)
            or any(each.order or self.assisted(each) for each in (train, *assists))
            or any(each.overran for each in (train, *assists))
            or track & self.shut,
        )
        train.order = Order(
            kind=kind,
            asked=command,
            route=route,
            track=track,
            joined=joined,
            train=train,
            origin=train.head,
            assists=assists,
            speeds=sorted(speed for where, speed in self.restrictions.values() if where & track),
        )
        self.number(train.order)
        if train.rear and train.order.ways != (train.rear[1],):
            train.rear = None

    def do_toa(self, command: Command) -> None:
        behind, around, joined = self.named(command, "behind"), self.named(command, "around"), self.quoted(command)
        route = self.stretch(command)
        track = route.touched()
        worksite: list[Spot] = []
        for place in command.places["worksite"]:
            inside = {spot.x: spot for spot in self.railway.spots(place) if route.includes(spot)}
            refuse(AMBIGUOUS_LIMIT=len(inside) > 1)
            worksite += inside.values()
        sharing = [toa for toa in self.live(Toa) if share_a_metre(route, toa.route)]
        refuse(
            NO_TOA=any(toa.state != "in-force" for toa in joined),
            WRONG_CODE=misquoted(command),
            OUTSIDE_LIMITS=len(worksite) < len(command.places["worksite"])
            or any(not train.held & track for train in around),
            TRAIN_NOT_PAST=any(not self.is_past(train, worksite or [route.start, route.end]) for train in behind),
            TOO_MANY_TOAS=any(share_a_metre(route, a.route, b.route) for a, b in combinations(sharing, 2)),
            OVERLAP=any(train.order or self.assisted(train) for train in around)
            or any(train.held & track for train in self.present() if train not in behind + around)
            or any(toa not in joined for toa in sharing)
            or any(train.overran for train in behind + around)
            or track & self.shut,
        )
        until = self.next(command.word("until"))
        until += DAY * (until == self.clock)
        toa = Toa(
            kind="toa",
            asked=command,
            route=route,
            track=track,
            joined=joined,
            until=until,
            worksite=worksite,
            rear=None,
            trains=behind + around,
        )
        self.number(toa)
        for train in behind:
            assert train.rear
            toa.rear, train.ahead_of[toa] = train.rear

    def is_past(self, train: Train, worksite: Sequence[Spot]) -> bool:
        if not (train.order and train.order.kind == "to" and train.rear):
            return False
        rear, way = train.rear
        # Both roads of a loop count, and so does an element that starts exactly at the rear.
        passed = self.railway.roads(self.railway.reach(rear.element, -way), set(), train=False)
        at_rear = self.railway.beyond[rear.element, way]
        return all(
            (spot.element in passed or spot.element in at_rear) and way * (rear.head(way) - spot.head(way)) >= 0
            for spot in worksite
        )

    def number(self, authority: Authority) -> None:
        authority.id = f"{authority.kind}{1 + sum(each.kind == authority.kind for each in self.authorities.values())}"
        self.authorities[authority.id] = authority

    # From compiled to in force

    def do_assure(self, command: Command) -> None:
        self.authority(command.name, Authority, "compiled", "issued").assured |= command.flags

    def do_issue(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "compiled", "issued")
        refuse(**self.hindrances(authority), ASSURANCE_MISSING=assurances(authority) - authority.assured)
        authority.state = "issued"

    def do_readback(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "issued")
        asked, route, heard = authority.asked, authority.route, command.places
        words = {"for": [fold(asked.name)]} | {
            key: sorted(set(asked.words[key])) for key in ("assist", "behind", "around")
        }
        places = {"from": [route.start], "to": [route.end], "worksite": [], "rear": []}
        if isinstance(authority, Toa):
            words |= {"until": asked.words["until"], "speed": []}
            places |= {"worksite": authority.worksite, "rear": [authority.rear] if authority.rear else []}
        elif isinstance(authority, Order):
            words |= {"until": [], "speed": authority.speeds}

        def means(place: Place, spot: Spot) -> bool:
            try:
                return spot in self.railway.spots(place, train=isinstance(authority, Order))
            except Refused:
                return False

        heard["worksite"] *= 2 if len(heard["worksite"]) == 1 else 1
        places["worksite"] = sorted(places["worksite"], key=lambda spot: spot.head(1))
        if len(heard["worksite"]) == len(places["worksite"]) == 2 and not means(
            heard["worksite"][0], places["worksite"][0]
        ):
            heard["worksite"].reverse()
        refuse(
            READBACK_MISMATCH=any(sorted(command.words[key]) != words[key] for key in words)
            or any(
                len(heard[key]) != len(each) or not all(map(means, heard[key], each)) for key, each in places.items()
            )
            or set(heard["via"]) != set(asked.places["via"])
            or command.quoted.keys() != asked.quoted.keys()
        )
        authority.state = "read-back"

    def do_authorise(self, command: Command) -> None:
        authority = self.authority(command.name, Authority, "read-back")
        refuse(
            **self.hindrances(authority), RESTRICTION_NOT_ADVISED=isinstance(authority, Order) and authority.unadvised
        )
        authority.state = "in-force"

    def hindrances(self, authority: Authority) -> dict[str, object]:
        """What may have happened since it was compiled to stop it being issued or authorised."""
        train = authority.train if isinstance(authority, Order) else None
        named = [train, *authority.assists] if isinstance(authority, Order) else getattr(authority, "trains", [])
        return {
            "RESERVED": train and train.disabled and authority.kind != "so",
            "OVERLAP": authority.track & self.shut or any(each and each.overran for each in named),
        }

    def do_grant(self, command: Command) -> None:
        """The steps that are taken before a refusal stand."""
        authority = self.authority(command.name, Authority, "compiled", "issued", "read-back")
        if authority.state == "compiled":
            authority.assured |= assurances(authority)
            self.do_issue(command)
        authority.state = "read-back"
        self.do_authorise(command)

    # Reports

    def do_report(self, command: Command) -> None:
        order = self.authority(command.name, Order, "in-force")
        refuse(WRONG_STATE=order.kind != "to")
        railway, train, route, way = self.railway, order.train, order.route, order.route.way
        place = command.places["clear"][0]
        if place.metre is None:
            last = [each for each in railway.yard(place.name) if each in route.track]
            exits = [each for each in last if any(not e.yard and e in route.track for e in railway.beyond[each, way])]
            miscoded = command.word("code") != f"@{order.id}.{place.name}"
            if not exits:
                refuse(OUTSIDE_LIMITS=True, WRONG_CODE=miscoded)
            rear, wrong = Spot(exits[0], exits[0].far(way)), {"WRONG_CODE": miscoded}
        else:
            rear, wrong = locate(railway, train, place), {"WRONG_TRAIN": command.word("loco") != train.loco}
        x = rear.head(way)
        marks = [route.start.head(-way), *([train.rear[0].head(way)] if train.rear else [])]
        refuse(
            **wrong,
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
        train.head = spot

    def do_disabled(self, command: Command) -> None:
        self.do_position(command)
        train = self.train(command.name)
        train.disabled = True  # even if it has overrun: the report is not thrown away
        if not train.order:
            train.reserved |= train.stood

    def close(self, elements: set[Metres]) -> None:
        """The desk may close more than the rules require. Later verdicts depend on what it did close."""
        self.shut |= {each for each in self.railway.elements if each.metres in elements}

    def overrun(self, train: Train, named: Track) -> None:
        self.shut = self.shut.union(*(self.railway.way_to(own_track(train), each) for each in named))
        train.overran = True
        self.raised.add("OVERRUN")

    def do_depart(self, command: Command) -> None:
        order = self.authority(command.name, Order, "in-force")
        refuse(WRONG_STATE=not order.joined)
        order.may_depart = True

    # Restrictions and the clock

    def do_restrict(self, command: Command) -> None:
        self.restrict(self.stretch(command).touched(), command.word("speed"))

    def restrict(self, track: Track, speed: str) -> None:
        name = f"tsr{len(self.restrictions) + 1}"
        self.restrictions[name] = track, speed
        for order in self.live(Order):
            if order.track & track:
                order.unadvised.add(name)
                self.raised.add("RESTRICTION_NOT_ADVISED")

    def do_advise(self, command: Command) -> None:
        (name,) = command.flags
        found = self.authorities.get(fold(command.name))
        pending = found.unadvised if isinstance(found, Order) and found.live else set()
        refuse(UNKNOWN=not found or name not in self.restrictions, WRONG_STATE=found and name not in pending)
        pending.remove(name)

    def do_time(self, command: Command) -> None:
        before, self.clock = self.clock, self.next(command.name)
        if any(before <= toa.until < self.clock for toa in self.live(Toa)):
            self.raised.add("OVERDUE")

    def next(self, time: str) -> int:
        return self.clock + (minutes(time) - self.clock) % DAY

    # Endings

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
        authority.state = "cancelled"
        if isinstance(authority, Toa):
            self.leave_restriction(authority, command)
        if isinstance(authority, Order):
            authority.train.order = None
            if authority.train.disabled:
                authority.train.reserved |= authority.track

    def end(self, authority: Authority, command: Command, state: str) -> None:
        miscoded = command.word("code") != f"@{authority.id}.security"
        if isinstance(authority, Toa):
            self.end_toa(authority, command, state, miscoded)
        elif isinstance(authority, Order):
            self.end_order(authority, command, state, miscoded)

    def end_toa(self, toa: Toa, command: Command, state: str, miscoded: bool) -> None:
        refuse(
            WRONG_CODE=miscoded,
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

    def end_order(self, order: Order, command: Command, state: str, miscoded: bool) -> None:
        train, route, said, cancel = order.train, order.route, command.flags, state == "cancelled"
        one_way, recovered = order.kind == "to", self.named(command, "recovered")
        spot = locate(self.railway, train, command.places["at"][0]) if command.places["at"] else None
        started = "unstarted" not in said or spot != order.origin  # the place outweighs the declaration
        refuse(
            WRONG_CODE=miscoded,
            NOT_DISABLED=any(not each.disabled for each in recovered),
            OVERLAP=any(each.overran for each in recovered),
            PLACE_MISSING=not spot,
            NOT_STATIONARY="stationary" not in said,
            NOT_COMPLETE="complete" not in said and not (cancel and train.disabled),
            NOT_TOLD="told" not in said,
            NOT_FINISHED=not one_way and not cancel and "finished" not in said,
            MOVEMENT_COMPLETE=not one_way and cancel and not said & {"unstarted", "unfinished"},
            WRONG_TRAIN=any(
                not (each in order.assists and each.stood & route.track) or "unstarted" in said for each in recovered
            ),
        )
        assert spot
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
        order.state, train.order, track = state, None, order.track
        for each in recovered:
            each.gone = True
            train.length += each.length
        for each in recovered:
            track |= each.reserved.difference(*(other.stood for other in self.present() if other is not train))
        train.stood = keeps(self.railway, order, spot, track)
        train.came = route.way if one_way and not just_reversed(order, spot) else 0
        train.head = spot
        train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa not in order.joined}
        if train.reserved and not cancel and spot.element.road != "all":
            train.disabled, train.reserved = False, NOTHING
        elif train.disabled:
            train.reserved |= track.union(*(each.reserved for each in recovered)) if cancel else train.stood


def misquoted(command: Command) -> bool:
    return any(code != f"@{toa}.supplementary" for toa, code in command.quoted.items())


def assurances(authority: Authority) -> set[str]:
    needed = {"arrangements"} if authority.joined else set()
    if isinstance(authority, Order) and authority.kind != "to":
        needed |= TWO_WAY_ASSURANCES
        if authority.assists or authority.train.disabled:
            needed.add("protected")
    return needed
