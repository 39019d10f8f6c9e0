"""The rules put together: one `do_` method for each command, which refuses before it changes any claim."""

from .endings import Endings
from .granting import Granting
from .orders import Orders
from .railway import Metres
from .reading import Command, Place, fold, read
from .records import NOTHING, Order, Runaway, Toa, Train
from .track_work import TrackWork
from .trains import Trains
from .verdict import Refused, Verdict


class Model(Trains, Orders, TrackWork, Granting, Endings):
    def submit(self, line: str) -> Verdict:
        command = read(line)
        self.raised = set()
        self.runaways = {each: Runaway(each.could_be, each.closed) for each in self.present() if each.ran_away}
        try:
            getattr(self, f"do_{command.verb}")(command)
        except Refused as refused:
            if "AMBIGUOUS_LIMIT" in refused.args or not self.overruns_instead(command):
                return Verdict(frozenset(refused.args), frozenset(self.raised))
        self.run_on()
        for train in self.present():  # a joint lapses when the two stop sharing track
            train.ahead_of = {toa: way for toa, way in train.ahead_of.items() if toa.live and toa.track & train.held}
            if train.left_by and not train.left_by.held & train.held:
                train.left_by = None
        return Verdict(alarms=frozenset(self.raised))

    def overruns_instead(self, command: Command) -> bool:
        """A refusal does not throw away word that a body is where it should not be."""
        try:
            places = self.placed_by(command)
            astray = {body: self.strayed(body, at) for body, at in places.items() if not self.agreeing(body, at, 1)}
            shunt = self.ended_by(command)
            lost = self.lost(shunt, command) if shunt and shunt.kind == "sh" else []
        except Refused:
            return False
        astray = {body: track for body, track in astray.items() if track - body.closed}
        for body, track in astray.items():
            self.overrun(body, track)
        if shunt:
            for spot in lost:
                self.lose(shunt, spot)
        return bool(astray or lost)

    def ended_by(self, command: Command) -> Order | None:
        """The order in force that a command would end, if it has the right code."""
        if command.verb not in ("fulfil", "cancel"):
            return None
        order = self.authority(command.name, Order, "in-force")
        return order if command.word("code") == f"@{order.id}.security" else None

    def placed_by(self, command: Command) -> dict[Train, Place]:
        """Where an establishing, a rear or an ending puts each body, if it comes from the right crew."""
        if command.verb == "establish":
            body = self.train(command.name, or_vehicles=True)
            return {body: command.places["at"][0]} if body.vehicles or command.word("loco") == body.loco else {}
        if command.verb == "report":
            order, [rear] = self.authority(command.name, Order, "in-force"), command.places["clear"]
            is_heard = order.kind != "to" and rear.metre is not None and command.word("loco") == order.train.loco
            return {order.train: rear} if is_heard else {}
        if not (ended := self.ended_by(command)):
            return {}
        left = {each: at for each in ended.assists if (at := command.leaving.get(fold(each.number)))}
        return {ended.train: command.places["at"][0]} | left if command.places["at"] else left

    def held(self) -> dict[str, set[Metres]]:
        trains = {train.number: {each.metres for each in train.held} for train in self.present()}
        routes = {toa.id: toa.route for toa in self.live(Toa)}
        routes |= {name: block.route for name, block in self.blocks.items() if block.live}
        return trains | {name.upper(): self.railway.exact(route) for name, route in routes.items()}

    def closed(self) -> set[Metres]:
        return {each.metres for train in self.present() for each in train.closed}

    def close(self, closed: set[tuple[str, Metres]]) -> None:
        """The desk may close more than the rules require, while an overrun stands. Later verdicts depend on that.

        Each element comes with the number of the body for which it is closed, and stays closed until that is reopened.
        """
        astray = {fold(train.number): train for train in self.present() if train.overran}
        elements = {each.metres: each for each in self.railway.elements}
        self.also_shut = NOTHING
        for number, metres in closed if astray else ():
            if body := astray.get(fold(number)):
                body.closed |= {elements[metres]}
            else:
                self.also_shut |= {elements[metres]}
