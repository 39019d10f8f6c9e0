"""A train's actual running, set against its path."""

from bisect import bisect
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

from attrs import define, field

from safeworking.control.forecast.journeys import LEAST_DWELL, share_run
from safeworking.control.plan.paths import TrainPath
from safeworking.control.priority.contenders import is_healthy
from safeworking.control.priority.networks import Cause, Network
from safeworking.control.records import Delay, Due
from safeworking.control.running.sightings import Seen, Sighting, Stay
from safeworking.territory.layout import Territory
from safeworking.territory.places import PlaceError

# A train further than this from a path's time is not running to that path.
_NEAREST = 18 * 3600


@define
class Progress:
    """Times are seconds since 1970, by the index of the path's timing."""

    path: TrainPath
    stay: Stay | None = None
    # When it was, or will be, ready to enter, if that is known.
    presents: int | None = None
    arrivals: dict[int, int] = field(factory=dict)
    departures: dict[int, int] = field(factory=dict)
    # The last location that it reached, and its last report beyond there: when, and the share of that hop run.
    at: int = 0
    beyond: tuple[int, float] | None = None
    delays: list[Delay] = field(factory=list)

    @property
    def has_run(self) -> bool:
        return bool(self.departures or self.arrivals)

    @property
    def has_arrived(self) -> bool:
        return len(self.path.timings) - 1 in self.arrivals

    @property
    def late_at_entry(self) -> int:
        """Seconds, as are the rest."""
        start = self.path.start
        # Standing ready ahead of time is not running early. Leaving ahead of time is.
        return max(self.presents or start, min(start, self.departures.get(0, start))) - start

    @property
    def late(self) -> int:
        """At its last report, not counting any wait since."""
        here = self.path.timings[self.at]
        if self.beyond:
            at, share = self.beyond
            return round(at - here.depart - share * (self.path.timings[self.at + 1].arrive - here.depart))
        if self.at in self.departures:
            return self.departures[self.at] - here.depart
        return self.arrivals[self.at] - here.arrive if self.at else self.late_at_entry

    @property
    def waited(self) -> int:
        """How long it has stood for want of an order."""
        return sum(max(0, depart - self.ready_at(index)) for index, depart in self.departures.items())

    @property
    def lost(self) -> int:
        """What it lost on its own: by presenting late, and by running slowly."""
        timings = self.path.timings
        runs = (
            at - self.departures[i - 1] - (timings[i].arrive - timings[i - 1].depart)
            for i, at in self.arrivals.items()
            if i - 1 in self.departures
        )
        return max(0, self.late_at_entry) + sum(max(0, each) for each in runs)

    @property
    def held(self) -> int:
        """Its waits, less any part that a recorded delay explains."""
        return max(0, self.waited - max(0, 60 * sum(each.minutes for each in self.delays) - self.lost))

    def ready_at(self, index: int) -> int:
        timing = self.path.timings[index]
        if index == 0:
            return max(timing.depart, self.presents or 0)
        arrived = self.arrivals.get(index, self.departures.get(index, 0))
        return max(timing.depart, arrived + min(LEAST_DWELL, timing.depart - timing.arrive))

    def is_healthy(self, network: Network) -> bool:
        causes = Counter({Cause.NETWORK: (self.held + 59) // 60})
        for delay in self.delays:
            causes[delay.cause] += delay.minutes
        return is_healthy(
            network, minutes(self.late), minutes(self.late_at_entry), causes, self.at == 0 and not self.beyond
        )


def minutes(seconds: float) -> int:
    """Whole minutes, toward zero, so that 59 seconds late is on time."""
    return int(seconds / 60)


def progress_of(
    territory: Territory,
    paths: Iterable[TrainPath],
    stays: Mapping[str, Sequence[Stay]],
    dues: Iterable[Due] = (),
    delays: Iterable[Delay] = (),
) -> list[Progress]:
    found = [Progress(path) for path in paths]
    by_day = {(each.path.train, each.path.day): each for each in found}
    for due in (each for each in dues if (each.train, each.day) in by_day):
        by_day[due.train, due.day].presents = due.at
    for delay in (each for each in delays if (each.train, each.day) in by_day):
        by_day[delay.train, delay.day].delays.append(delay)
    by_train = defaultdict(list)
    for each in sorted(found, key=lambda each: each.path.start):
        by_train[each.path.train].append(each)
    for train, own in by_train.items():
        for stay in (each for each in stays.get(train, ()) if each.sightings):
            # A train that stands overnight belongs to the path that it then leaves on.
            began = next((each.at for each in stay.sightings if each.seen is Seen.ORDERED), stay.sightings[0].at)
            near = bisect(own, began, key=lambda each: each.path.start)
            nearest = min(
                own[max(0, near - 1) : near + 1], key=lambda each: (each.has_arrived, abs(each.path.start - began))
            )
            if (
                abs(nearest.path.start - began) < _NEAREST + nearest.path.end - nearest.path.start
                and not nearest.has_arrived
            ):
                nearest.stay = stay
                for sighting in stay.sightings:
                    _take(territory, nearest, sighting, stay.length)
    return found


def _take(territory: Territory, progress: Progress, sighting: Sighting, length: int) -> None:
    timings, element = progress.path.timings, territory.elements.get(sighting.span)
    ahead = range(progress.at, len(timings))
    if element and element.location and sighting.seen is not Seen.REAR:
        if (index := next((each for each in ahead if timings[each].location == element.location), None)) is None:
            return
        progress.at, progress.beyond = index, None
        if sighting.seen is Seen.ORDERED:
            # An order may be given early, but the train waits for its time.
            progress.departures[index] = max(sighting.at, timings[index].depart)
        elif index:
            progress.arrivals.setdefault(index, sighting.at)
        elif sighting.seen is Seen.ENTERED:
            progress.presents = min(sighting.at, progress.presents or sighting.at)
        return
    for index in ahead[:-1]:
        here, there = timings[index], timings[index + 1]
        try:
            share = share_run(
                territory,
                here.location,
                there.location,
                sighting.span,
                sighting.metre,
                length * (sighting.seen is Seen.REAR),
            )
        except PlaceError:
            return  # the territory has been revised since
        if share is not None:
            left = round(sighting.at - share * (there.arrive - here.depart))
            progress.departures[index] = min(sighting.at, progress.departures.get(index, left))
            progress.at, progress.beyond = index, (sighting.at, share)
            return
