"""Finding the entries about a train, an authority, a place or a time."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

from attrs import frozen

from safeworking.journal.entry import Entry, Head, stamp
from safeworking.journal.replay import step
from safeworking.journal.snapshots import replayed
from safeworking.journal.store import Journal
from safeworking.language.parser import parse
from safeworking.language.words import Unreadable, split
from safeworking.rules.events import Event
from safeworking.rules.records.named_in_events import named_by, parts, track_concerned
from safeworking.rules.records.state import State
from safeworking.territory.layout import Territory
from safeworking.territory.places import Km, Mention, Named, PlaceError, candidates, find_location
from safeworking.territory.track import Span, Track, meets
from safeworking.text import fold


@frozen
class Filter:
    """An entry must meet every part that is given."""

    train: str | None = None
    authority: str | None = None
    place: Mention | None = None
    start: datetime | None = None
    end: datetime | None = None


def search(journal: Journal, wanted: Filter) -> Iterator[tuple[Head, Entry]]:
    first = journal.first_from(stamp(wanted.start)) if wanted.start else 1
    last = journal.last_by(stamp(wanted.end)) if wanted.end else journal.head().number
    if first is None or first > last:
        return
    start, end = (stamp(each) if each else default for each, default in ((wanted.start, ""), (wanted.end, "~")))
    narrowed = wanted.train or wanted.authority or wanted.place
    replay = replayed(journal, max(1, first - 1)) if narrowed else None
    for head, entry in journal.read(replay.head if replay else journal.head(first - 1), last):
        if replay:
            before, (replay, events) = replay.state, step(journal, replay, head, entry)
            if not _is_about(wanted, entry, before, events):
                continue
        if start <= entry.at <= end:
            yield head, entry


def track_at(territory: Territory, place: Mention) -> Track:
    """A name alone is the whole yard. Raises PlaceError."""
    if isinstance(place, Named) and place.part is None:
        return (find_location(territory, place.name).yard,)
    return tuple(
        each.span if each.metre is None else Span(each.span.line, each.metre - 1, each.metre + 1, each.span.road)
        for each in candidates(territory, place)
    )


def _is_about(wanted: Filter, entry: Entry, state: State, events: tuple[Event, ...]) -> bool:
    """An investigator would rather see too much, so being named in the line or the answer is enough."""
    words = f"{entry.line} {entry.message}"
    names = {*named_by(events), *filter(None, [entry.subject]), *filter(state.live, entry.line.upper().split())}
    trains = {state.orders[name].train for name in names & state.orders.keys()}
    orders = {id for name in names for id in state.ordered.get(name, ())}
    for name, linked in ((wanted.train, trains), (wanted.authority, orders)):
        if name and not (name.upper() in names | linked or _mentions(words, name)):
            return False
    if wanted.place is None:
        return True
    if isinstance(wanted.place, Named) and f" {fold(str(wanted.place))} " in re.sub(
        r"[^\w']+", " ", f" {fold(words)} "
    ):
        return True
    try:
        track = track_at(state.territory, wanted.place)
    except PlaceError:
        return False  # not in the territory as it then was
    held = (span for name in names for span in state.track_of(name))
    return meets((*track_concerned(state, events), *held, *(() if events else _asked_for(state, entry))), track)


def _mentions(words: str, name: str) -> bool:
    """A number that is a length, a km, a speed or a time is not a train's."""
    before, after = r"(?<![\w.:/-])(?<!km )(?<!length )(?<!loco )(?<!speed )", r"(?![\w/-]|[.:]\d| m\b| km/h)"
    return re.search(before + re.escape(name) + after, words, re.IGNORECASE) is not None


def _asked_for(state: State, entry: Entry) -> Iterator[Span]:
    """A refusal takes no track, so it is placed by the kms in its line."""
    with suppress(Unreadable, PlaceError):
        command = parse(split(re.sub(r"<sealed \w+ \w+>", "0", entry.line)), datetime.fromisoformat(entry.at))
        ends = [span for said in parts(command, Km) for span in track_at(state.territory, said)]
        yield from (Span(a.line, a.start, b.end) for a in ends for b in ends if a.line == b.line and a.start <= b.start)
