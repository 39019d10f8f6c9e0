"""The rules put together: one `do_` method for each command, which refuses before it changes any claim."""

from .endings import Endings
from .granting import Granting
from .orders import Orders
from .railway import Metres
from .reading import read
from .records import Toa
from .reports import Reports
from .track_work import TrackWork
from .trains import Trains
from .verdict import Refused, Verdict


class Model(Trains, Reports, Orders, TrackWork, Granting, Endings):
    def submit(self, line: str) -> Verdict:
        command = read(line)
        self.raised = set()
        try:
            getattr(self, f"do_{command.verb}")(command)
        except Refused as refused:
            return Verdict(frozenset(refused.args), frozenset(self.raised))
        for train in self.present():  # a joint lapses when the two stop sharing track
            train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa.live and toa.track & train.held}
            if train.left_by and not train.left_by.held & train.held:
                train.left_by = None
        return Verdict(alarms=frozenset(self.raised))

    def held(self) -> dict[str, set[Metres]]:
        trains = {train.number: {each.metres for each in train.held} for train in self.present()}
        routes = {toa.id: toa.route for toa in self.live(Toa)}
        routes |= {name: block.route for name, block in self.blocks.items() if block.live}
        return trains | {name.upper(): self.railway.exact(route) for name, route in routes.items()}

    def closed(self) -> set[Metres]:
        return {each.metres for train in self.present() for each in train.closed}

    def close(self, elements: set[Metres]) -> None:
        """The desk may close more than the rules require, while an overrun stands. Later verdicts depend on that."""
        if any(train.overran for train in self.present()):
            self.also_shut = frozenset(each for each in self.railway.elements if each.metres in elements)
