"""Entering and removing trains."""

from .ground import cover, elements, whole
from .railway import BOTH, Element, Track
from .reading import Command, fold
from .records import NOTHING, Length, Toa, Train
from .register import Register
from .verdict import refuse


class Trains(Register):
    def do_train(self, command: Command) -> None:
        railway, length = self.railway, int(command.word("length"))
        refuse(DUPLICATE=any(fold(train.number) == fold(command.name) for train in self.present()))
        spots = railway.spots(command.places["at"][0], train=True)
        refuse(NOT_ON_ROAD=spots[0].x is not None, AMBIGUOUS_LIMIT=any(map(railway.names_no_road, spots)))
        road = spots[0].element
        # At the end of a line a train can only have come in from outside, so it overhangs outward.
        inward = [way for way in BOTH if any(not each.yard for each in railway.reach(road, way))]
        under = cover(railway, spots[0], length, inward or BOTH, whole(railway.elements))
        work = NOTHING.union(*(toa.track for toa in self.live(Toa)))
        taken = self.shut.union(work, *(each.held for each in self.present()))
        taken = taken.union(*(block.route.touched() for block in self.unnamed_blocks(command)))
        outer, boundary = self.outer_throat(road), road.yard in railway.boundaries
        throats = {each for each in railway.yard(road.yard) if each.road == "all"}
        in_the_way = outer & taken if outer else throats & (work | self.shut)
        refuse(
            TOO_LONG=length > road.high - road.low and not boundary,
            OVERLAP=elements(under) & taken or (boundary and in_the_way),
        )
        self.trains[fold(command.name)] = Train(
            command.name, Length(length, length), command.word("loco"), spots[0], under, elements(under)
        )

    def outer_throat(self, road: Element) -> Track:
        """The way in and out, if this road is at the end of a line."""
        beyond = self.railway.beyond
        return frozenset(each for way in BOTH for each in beyond[road, way] if each.yard and not beyond[each, way])

    def sets_back_over_work(self, train: Train) -> bool:
        """Whether work that went on behind it is on its road, between it and the end of the line."""
        road = train.head.element
        outward = [way for way in BOTH if all(each.yard for each in self.railway.reach(road, way))]
        return any(road in toa.track and -way in outward for toa, way in train.ahead_of.items())

    def do_remove(self, command: Command) -> None:
        train = self.train(command.name)
        refuse(
            TRAIN_HAS_ORDER=train.order,
            NOT_AT_BOUNDARY=train.head.element.road == "all" or train.head.element.yard not in self.railway.boundaries,
            OVERLAP=self.assisted(train)
            or train.overran
            or self.sets_back_over_work(train)
            or any(toa.track & self.outer_throat(train.head.element) for toa in self.live(Toa))
            or any(toa.track & train.held and toa not in train.ahead_of for toa in self.live(Toa)),
            NOT_COMPLETE="complete" not in command.flags,
        )
        train.gone = True
