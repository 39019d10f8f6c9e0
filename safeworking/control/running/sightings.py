"""Where each train was seen, and what was held when, as the journal's events tell it."""

import re
from collections import defaultdict
from datetime import datetime
from enum import Enum, auto

from attrs import define, field, frozen

from safeworking.journal.entry import Head, read_events
from safeworking.journal.store import Journal
from safeworking.rules import events as e
from safeworking.rules.records.authorities import Order
from safeworking.rules.track.ledger import STILL, Use
from safeworking.territory.track import Span, Track

_TELLING = re.compile(r'"(Train[A-Z]|Claim|RearRecorded|authorise")')


class Seen(Enum):
    ENTERED = auto()
    ORDERED = auto()
    HEAD = auto()
    REAR = auto()


@frozen
class Sighting:
    at: int
    seen: Seen
    span: Span
    metre: int | None


@define
class Stay:
    """One train, from its entry to its removal."""

    train: str
    sightings: list[Sighting] = field(factory=list)
    length: int = 0
    ended: int | None = None


@define
class Holding:
    id: str
    use: Use
    # From each of these times, the track that it held.
    tracks: list[tuple[int, Track]]
    end: int | None = None
    came_into_force: bool = False


@define
class Sightings:
    journal: Journal
    head: Head
    stays: dict[str, list[Stay]] = field(factory=lambda: defaultdict(list))
    holdings: dict[str, Holding] = field(factory=dict)
    _orders: dict[str, Order] = field(factory=dict)

    def catch_up(self, until: int | None = None) -> "Sightings":
        for head, entry in self.journal.read(self.head, until):
            if not entry.topic and _TELLING.search(entry.body):
                at = int(datetime.fromisoformat(entry.at).timestamp())
                for event in read_events(entry.body):
                    self._of_trains(event, at)
                    self._of_track(event, at)
            self.head = head
        return self

    def _of_trains(self, event: e.Event, at: int) -> None:
        match event:
            case e.TrainEntered(train):
                first = Sighting(at, Seen.ENTERED, train.place.span, train.place.metre)
                self.stays[train.number].append(Stay(train.number, [first], train.length))
            case e.OrderCompiled(order):
                self._orders[order.id] = order
            case e.Advanced(id, trigger) if trigger in ("authorise", "cancel") and id in self._orders:
                order = self._orders.pop(id)
                if trigger == "authorise" and not (order.after or order.yard):
                    self._stay(order.train).sightings.append(
                        Sighting(at, Seen.ORDERED, order.stood.span, order.stood.metre)
                    )
            case e.TrainLocated(number, place):
                self._stay(number).sightings.append(Sighting(at, Seen.HEAD, place.span, place.metre))
            case e.RearRecorded(number, rear) if rear:
                self._stay(number).sightings.append(Sighting(at, Seen.REAR, rear.leg.span, rear.metre))
            case e.TrainChanged(number, "remove" | "recover" | "couple"):
                self._stay(number).ended = at
            case e.TrainAmended(was, number, length):
                if was != number:
                    last = [Sighting(at, Seen.ENTERED, s.span, s.metre) for s in self._stay(was).sightings[-1:]]
                    self._stay(was).ended = at
                    self.stays[number].append(Stay(number, last))
                self._stay(number).length = length

    def _of_track(self, event: e.Event, at: int) -> None:
        match event:
            case e.ClaimAdmitted(claim) if claim.use not in STILL:
                self.holdings[claim.holder] = Holding(claim.holder, claim.use, [(at, claim.track)])
            case e.ClaimNarrowed(id, track) if id in self.holdings:
                self.holdings[id].tracks.append((at, track))
            case e.Advanced(id, "authorise") if id in self.holdings:
                self.holdings[id].came_into_force = True
            case e.Advanced(id, "fulfil" | "cancel") | e.Unblocked(id) if id in self.holdings:
                self.holdings[id].end = at

    def _stay(self, number: str) -> Stay:
        stays = self.stays[number]
        if not stays or stays[-1].ended is not None:
            stays.append(Stay(number))  # it entered before the part of the record that was read
        return stays[-1]
