"""Telling the NCO what an accepted command did."""

from collections.abc import Iterator, Sequence
from datetime import datetime

from safeworking.language.forms import cautions_since_compiled, deadline
from safeworking.language.summary import notes
from safeworking.rules import events as e
from safeworking.rules.records.bodies import Train
from safeworking.rules.records.lifecycle import NEXT_STATUS, Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import Use
from safeworking.territory.places import km_of
from safeworking.text import listed, typed

_STEPS = {
    "issue": "is issued. Dictate it, and take the read-back",
    "readback": "was read back correctly. It is not yet in force",
    "fulfil": "is fulfilled",
    "cancel": "is cancelled",
}


def narrate(before: State, after: State, events: Sequence[e.Event], now: datetime) -> str:
    # The step that an authority took is the news, whatever order the events came in.
    ordered = sorted(events, key=lambda event: not isinstance(event, e.Advanced))
    sentences = [sentence for event in ordered for sentence in _sentences(before, after, event, now)]
    return " ".join(dict.fromkeys([*sentences, *_what_would_free(before, after, events)])) or "The report is recorded."


def subject(before: State, events: Sequence[e.Event], named: str | None) -> tuple[str | None, Status | None]:
    """The id that a command concerned, and that authority's state afterwards."""
    for event in sorted(events, key=lambda event: getattr(event, "id", named) != named):
        match event:
            case e.OrderCompiled(authority) | e.OccupancyCompiled(authority):
                return authority.id, authority.status
            case e.Advanced(id, trigger) if live := before.live(id):
                return id, NEXT_STATUS[live.status, trigger]
            case e.Restricted(restriction):
                return restriction.id, None
            case e.Blocked(block):
                return block.id, None
    live = before.live(named) if named else None
    return (live.id, live.status) if live else (None, None)


def _sentences(before: State, after: State, event: e.Event, now: datetime) -> Iterator[str]:
    describe = after.territory.describe
    match event:
        case e.TrainEntered(train) if not train.under:
            yield f"Vehicles {train.number} are recorded, at a place yet to be established."
        case e.TrainEntered(train) if not train.loco:
            yield f"Vehicles {train.number} are left standing, and hold {describe(train.under)}."
        case e.TrainEntered(train):
            yield f"Train {train.number} stands at {train.place}."
            for made_of in (each for each in before.trains.values() if each.number not in after.trains):
                yield from _if_more_remain(made_of, train)
        case e.MayCollect(id, vehicles) if _is_news_to(before, after, id, vehicles):
            yield f"The form for {id} does not name {vehicles}, so warn train {before.orders[id].train} of them."
        case e.OrderCompiled(new):
            yield f"{new.id} is compiled: {new.use} for train {new.train}, {new.limits}."
        case e.OccupancyCompiled(toa):
            yield f"{toa.id} is compiled for {toa.holder}, {toa.limits}, until {deadline(after, toa, now)}."
        case e.Assured(id, assurances):
            yield f"Recorded for {id}: {listed(assurances)}."
        case e.Advanced(id, "authorise"):
            yield f"{id} is in force at {after.clock(now)}."
            if (order := after.orders.get(id)) and (cautions := cautions_since_compiled(after, order)):
                yield f"Train {order.train} has moved since {id} was compiled, so tell its crew: {' '.join(cautions)}"
        case e.Advanced(id, trigger):
            yield f"{id} {_STEPS[trigger]}."
        case e.RearRecorded(number, rear) if rear:
            yield f"The rear of train {number} is past {km_of(after.territory, rear.leg.span, rear.metre)}."
        case e.TrainBounded(number) if before == after and before.order_of(number):
            yield f"That is where train {number} set out from, so it frees nothing."
        case e.ClaimAdmitted(claim) if claim.holder in before.trains and claim.track != before.track_of(claim.holder):
            yield f"{claim.holder} now holds {describe(claim.track)}."
        case e.ClaimNarrowed(holder, track):
            yield f"{holder} now holds {describe(track)}."
        case e.TrainLocated(number, place):
            yield from [f"Train {number} is at {place}."] * bool(before.trains[number].loco)
        case e.ClaimPassed(_, heir) if heir.holder not in after.orders:
            holds = "Reserved for {}:" if heir.use is Use.RESERVATION else "{} holds"
            yield f"{holds.format(heir.holder)} {describe(heir.track)}."
        case e.TrainChanged(number, trigger):
            yield from _train_changed(before.trains[number], trigger)
        case e.TrainAmended(was, number) if was in before.trains and number in after.trains:
            yield from _amended(before.trains[was], after.trains[number])
        case e.Reopened(number):
            yield f"The track closed for {number} is open again."
        case e.PilotReleased(id):
            yield f"Train {before.orders[id].train} needs no pilot, and may not return."
        case e.DepartureAuthorised(id):
            order = before.orders[id]
            yield f"Train {order.train} may depart from {listed(order.joined)}."
        case _:
            yield from _of_track_and_people(after, event, now)


def _of_track_and_people(after: State, event: e.Event, now: datetime) -> Iterator[str]:
    match event:
        case e.Restricted(restriction):
            yield f"{restriction.id} is recorded, {restriction}."
        case e.RestrictionAdvised(id, restriction):
            yield f"The crew holding {id} has been advised of {restriction}."
        case e.Lifted(id) | e.Unblocked(id):
            yield f"{id} is lifted."
        case e.Blocked(block):
            yield f"{block.id} blocks {block.limits}."
        case e.Extended(id):
            yield f"{id} now runs until {deadline(after, after.occupancies[id], now)}."
        case e.Protected(id) | e.Noted(id):
            yield f"Recorded for {id}: {'; '.join(notes(after.occupancies[id])) or 'nothing'}."
        case e.ReliefNamed(id, relief):
            yield f"{id} stays in force, as it is, until {relief.name} has read it all back."
        case e.Relieved(id):
            yield f"{id} is handed over." + " Only its new codes count now." * (id in after.occupancies)
        case e.Overridden(id):
            yield f"{id} has new codes."
        case e.Agreed(id, areas):
            yield f"{id} is agreed for {listed(areas)}."
        case e.Adopted(survey):
            yield f"The revised territory, {survey.name}, is adopted."
        case e.DeskOffered(offer):
            name = offer.incoming
            yield f"Go through this summary with {name}, who then enters: accept desk as {typed(name)}."
        case e.DeskAccepted(offer):
            yield f"{offer.incoming} has taken over the desk from {offer.outgoing}."


def _amended(was: Train, now: Train) -> Iterator[str]:
    if not now.loco:
        is_news = now.measure.most != was.measure.most or (now.measure.is_known and not was.measure.is_known)
        yield from [f"Vehicles {now.number} are {now.measure} long."] * is_news
    elif now.measure.is_known or now.length != was.length or (now.number, now.loco) != (was.number, was.loco):
        renumbered = f"train {now.number}, " * (was.number != now.number)
        yield f"Train {was.number} is now {renumbered}{now.measure} long, behind locomotive {now.loco}."


def _if_more_remain(vehicles: Train, train: Train) -> Iterator[str]:
    if vehicles.doubt is not None and train.length < vehicles.measure.most:
        yield (
            f"That is taken to be all of {vehicles.number}, which could have been {vehicles.measure} long. "
            f"Unless it is known that no more are standing, enter: parted {train.number} at PLACE."
        )


def _is_news_to(before: State, after: State, id: str, vehicles: str) -> bool:
    """Not to the crew that left them. Vehicles with no place yet have an alarm of their own."""
    order = before.orders[id]
    is_its_own = before.trains[order.train].measure != after.trains[order.train].measure
    return order.status is not Status.COMPILED and bool(after.trains[vehicles].under) and not is_its_own


def _what_would_free(before: State, after: State, events: Sequence[e.Event]) -> Iterator[str]:
    """Where too little was said, more track is held. The NCO is told what to ask for."""
    told = (each.train for each in events if isinstance(each, e.TrainAmended | e.TrainLocated | e.TrainBounded))
    entered = (each.train.number for each in events if isinstance(each, e.TrainEntered))
    for body in filter(None, map(after.trains.get, dict.fromkeys([*told, *entered]))):
        was, number = before.trains.get(body.number), body.number
        if after.order_of(number) or after.overran(number):
            continue
        is_unaccounted = any(isinstance(each, e.TrainBounded) and each.train == number for each in events)
        is_ambiguous = body.place.is_board and was is not None and before.order_of(number) is not None
        has_spread = was is not None and (was.under != body.under or (was.doubt is None and not body.loco))
        if body.doubt is not None and has_spread and (is_unaccounted or is_ambiguous):
            loco = " loco LOCO" * bool(body.loco)
            yield (
                f"{_capital(body.called)} could be anywhere on {after.territory.describe(body.under)}. "
                f"To free what is not needed, enter: establish {number} at PLACE{loco} stationary complete."
            )
        if not body.measure.is_known and (was is None or was.measure != body.measure):
            yield (
                f"Track is held for {body.called} at {body.measure}. "
                f"Once the length is known, enter: amend {number} length METRES."
            )


def _capital(words: str) -> str:
    return words[0].upper() + words[1:]


def _train_changed(train: Train, trigger: str) -> Iterator[str]:
    words = {
        "fail": "is disabled",
        "restore": "is no longer disabled",
        "recover": "is recovered",
        "couple": "is coupled on",
        "remove": "has left the territory",
    }
    if not train.loco:
        yield f"Vehicles {train.number} are collected."
    elif trigger in words:
        yield f"Train {train.number} {words[trigger]}."
