"""All that the model remembers, with the look-ups and changes that several commands share."""

from typing import Any, TypeVar

from .railway import Railway, Route, Track
from .reading import Command, fold, minutes
from .records import NOTHING, Authority, Block, Order, Restriction, Runaway, Toa, Train
from .verdict import Refused, refuse

DAY = 24 * 60
Kind = TypeVar("Kind", bound=Authority)


class Register:
    def __init__(self, territory: dict[str, Any]) -> None:
        self.railway = Railway(territory)
        self.clock = minutes("06:00")
        self.trains: dict[str, Train] = {}
        self.authorities: dict[str, Authority] = {}
        self.restrictions: dict[str, Restriction] = {}
        self.blocks: dict[str, Block] = {}
        self.also_shut = NOTHING  # closed by the desk for bodies that have no overrun here
        self.raised: set[str] = set()
        self.runaways: dict[Train, Runaway] = {}

    @property
    def shut(self) -> Track:
        return self.also_shut.union(*(train.closed for train in self.present()))

    def present(self) -> list[Train]:
        return [train for train in self.trains.values() if not train.gone]

    def live(self, kind: type[Kind]) -> list[Kind]:
        return [each for each in self.authorities.values() if isinstance(each, kind) and each.live]

    def train(self, number: str, *, or_vehicles: bool = False) -> Train:
        train = self.trains.get(fold(number))
        if not train or train.gone or (train.vehicles and not or_vehicles):
            raise Refused("WRONG_STATE" if train else "UNKNOWN")
        return train

    def authority(self, name: str, kind: type[Kind], *states: str) -> Kind:
        found = self.authorities.get(fold(name))
        if not isinstance(found, kind) or found.state not in states:
            raise Refused("WRONG_STATE" if found else "UNKNOWN")
        return found

    def named(self, command: Command, keyword: str) -> list[Train]:
        return [self.train(number, or_vehicles=True) for number in dict.fromkeys(command.words[keyword])]

    def quoted(self, command: Command) -> list[Toa]:
        """The TOAs named by `with`. One that has ended is refused both as ended and as not in force."""
        found = [self.authorities.get(name) for name in command.quoted]
        unfit = any(each and not (isinstance(each, Toa) and each.live) for each in found)
        refuse(UNKNOWN=None in found, WRONG_STATE=unfit, NO_TOA=unfit)
        return [each for each in found if isinstance(each, Toa)]

    def unnamed_blocks(self, command: Command) -> list[Block]:
        """The blocks that a command does not go `over`."""
        named = [self.blocks.get(name) for name in command.words["over"]]
        refuse(UNKNOWN=None in named, WRONG_STATE=any(each and not each.live for each in named))
        return [block for block in self.blocks.values() if block.live and block not in named]

    def assisted(self, train: Train) -> bool:
        return any(train in order.assists for order in self.live(Order))

    def stretch(self, command: Command) -> Route:
        starts, ends = (self.railway.meanings(command.places[limit][0], train=False) for limit in ("from", "to"))
        return self.railway.route(starts, ends, command.places["via"], train=None)

    def next(self, time: str) -> int:
        return self.clock + (minutes(time) - self.clock) % DAY

    def check_code(self, authority: Authority, given: str, which: str) -> None:
        """Call this after the refusals that come before a code's, since a wrong code counts only if it is reached."""
        if given == f"@{authority.id}.{which}":
            return
        if given:
            authority.wrong_codes += 1
            if authority.wrong_codes == 3:
                self.raised.add("WRONG_CODES")
        raise Refused("WRONG_CODE")

    def check_joins(self, command: Command, joined: list[Toa]) -> None:
        refuse(NO_TOA=any(toa.state != "in-force" for toa in joined))
        for toa in joined:
            self.check_code(toa, command.quoted[toa.id], "supplementary")

    def number(self, authority: Authority) -> None:
        authority.id = f"{authority.kind}{1 + sum(each.kind == authority.kind for each in self.authorities.values())}"
        self.authorities[authority.id] = authority

    def restrict(self, track: Track, speed: str) -> None:
        kind = "tsr" if speed else "can"
        name = f"{kind}{1 + sum(each.startswith(kind) for each in self.restrictions)}"
        self.restrictions[name] = Restriction(track, speed)
        for order in self.live(Order):
            if order.track & track:
                order.unadvised.add(name)
                self.raised.add("RESTRICTION_NOT_ADVISED")
