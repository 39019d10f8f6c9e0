"""What is said over the radio around each command, and the rule that the command is there for."""

from collections.abc import Iterator
from datetime import time

from attrs import fields, frozen

from safeworking.language.writing import readback_clauses
from safeworking.officer.scenarios.rehearsal import Exchange
from safeworking.rules import commands as c
from safeworking.rules.catalogue import Rule
from safeworking.rules.records.authorities import Occupancy
from safeworking.rules.records.state import State
from safeworking.territory.places import Km

NCO = "NCO"


@frozen
class Speech:
    speaker: str
    words: str


_OPENINGS: dict[type[c.Command], str] = {
    c.EnterTrain: "This is train {train}, ready to be entered",
    c.RemoveTrain: "Train {train} has left your territory",
    c.ReportRoll: "Emergency. {train} has moved with no authority, and is now",
    c.AmendTrain: "Train {train} has new particulars",
    c.Establish: "This is train {train}, confirming where we really are",
    c.CompileTrainOrder: "Train {train} requests a Train Order",
    c.CompileTwoWayOrder: "Train {train} requests a {use}",
    c.CompileShuntOrder: "Train {train} requests a Shunt Order",
    c.CompileOccupancy: "This is {holder}, requesting a {use}",
    c.ReportClear: "Reporting on {id}: the whole train is clear of {of}",
    c.ReleasePilot: "On {id}, we are past the worksite and ask to go on with no pilot",
    c.Depart: "On {id}, requesting authority to depart",
    c.EndOrder: "Requesting to {trigger} {id}",
    c.EndOccupancy: "Requesting to {trigger} {id}",
    c.Extend: "Requesting more time on {id}",
    c.Protect: "Protection is in place for {id}",
    c.Note: "For {id}, {subject}: {text}",
    c.HandOver: "I am being relieved, and am handing over {id}",
    c.Override: "I have lost the codes of {id}",
    c.PlaceBlock: "The line must be blocked",
    c.Unblock: "The track under {id} is safe again",
    c.Lift: "{id} is no longer needed",
}
# Steps that the NCO takes unasked, with what a trainee would hear while they are due.
_CUES: dict[type[c.Command], str] = {
    c.Assure: "We have been through everything for {id}, and it is all in order.",
    c.Issue: "Ready to copy {id}.",
    c.Agree: "The next desk is waiting for your word on {id}.",
    c.Authorise: "Standing by on {id}.",
    c.Advise: "Listening. Have you anything new for {id}?",
}
_PHRASES = {
    "at": "at {}",
    "start": "from {}",
    "to": "to {}",
    "via": "by way of {}",
    "after": "following on from {}",
    "length": "length {} m",
    "loco": "lead locomotive {}",
    "number": "new number {}",
    "vehicles": "made up from {}",
    "assist": "to assist {}",
    "couple": "to couple to {}",
    "pilot": "with {} as pilot",
    "until": "until {}",
    "behind": "behind train {}",
    "around": "around {}",
    "over": "over {}",
    "speed": "{} km/h",
    "rear": "rear past {}",
    "toward": "heading for {}",
    "absolute": "an absolute signal at {}",
    "signals": "{} track signals at each point",
    "second": "and {} is there to agree",
    "code": "code {}",
    "movement": "the movement is {}",
    "recovered": "we have {} coupled on",
    "unmoved": "we have not moved {}",
    "fitness": "track fit for speed: {}",
    "work": "the work is {}",
    "reason": "reason: {}",
    "stationary": "we are stationary",
    "complete": "the train is complete",
    "clear": "all people and equipment are clear",
    "told": "everyone affected knows",
    "flag": "with red flags",
    "not_returning": "we will not return",
    "wrong_direction": "by track vehicle, in the wrong direction",
}
_RULES: dict[type[c.Command], Rule] = {
    **dict.fromkeys((c.EnterTrain, c.PlaceBlock, c.Unblock, c.AmendTrain), Rule.EXCLUSIVE_TRACK),
    **dict.fromkeys((c.CompileTrainOrder, c.CompileTwoWayOrder, c.CompileOccupancy), Rule.HELD_FROM_COMPILATION),
    **dict.fromkeys((c.Issue, c.Authorise), Rule.LIFECYCLE),
    **dict.fromkeys((c.Restrict, c.Lift), Rule.RESTRICTIONS_PRINTED),
    **dict.fromkeys((c.OfferDesk, c.AcceptDesk), Rule.CURRENT_SUMMARY),
    **dict.fromkeys((c.Divide, c.CompileShuntOrder), Rule.VEHICLES_HOLD),
    c.Agree: Rule.AREA_AGREES,
    c.Assure: Rule.ASSURANCES,
    c.ReadBack: Rule.READBACK,
    c.ReportClear: Rule.CLEAR_FREES,
    **dict.fromkeys((c.ReportPosition, c.ReportRoll), Rule.OVERRUN),
    c.EndOrder: Rule.KEEPS_COVER,
    c.EndOccupancy: Rule.TRACK_CLEAR,
    c.RemoveTrain: Rule.LEAVE_AT_BOUNDARY,
    c.Depart: Rule.DEPARTURE,
    c.ReleasePilot: Rule.PAST_WORKSITES,
    c.Advise: Rule.RESTRICTION_ADVISED,
    c.Extend: Rule.OVERDUE,
    c.Protect: Rule.PROTECTION_DISTANCE,
    c.HandOver: Rule.NO_GAP,
    c.Establish: Rule.ESTABLISHING,
}
# A field that is filled in says more than the kind of command does.
_RULES_BY_FIELD = {
    "wrong_direction": Rule.WRONG_DIRECTION,
    "behind": Rule.TRAIN_PAST,
    "around": Rule.AROUND_STILL_TRAIN,
    "assist": Rule.RESERVED_TRACK,
    "joins": Rule.SUPPLEMENTARY_CODE,
    "after": Rule.NEXT_ORDER,
    "recovered": Rule.RECOVERY,
    "leaving": Rule.MAY_BE_MOVED,
    "unmoved": Rule.MAY_BE_MOVED,
    "left": Rule.VEHICLES_HOLD,
    "disabled": Rule.RESERVATION,
}


def rule_behind(exchange: Exchange) -> Rule | None:
    answer, command = exchange.answer, exchange.command
    if spoke := answer.rule or next((alarm.rule for alarm in answer.alarms), None):
        return next(rule for rule in Rule if rule.id == spoke)
    if command is None or isinstance(command, c.ReadBack):
        return Rule.READBACK if command else None
    particular = (rule for name, rule in _RULES_BY_FIELD.items() if getattr(command, name, None))
    return next(particular, _RULES.get(type(command)))


def conversation(before: State, exchange: Exchange) -> Iterator[Speech]:
    command, answer = exchange.command, exchange.answer
    if command is None:
        return
    heard = call(before, command)
    yield from [heard] if heard else []
    if answer.dictation:
        yield from (Speech(NCO, line) for line in answer.dictation)
    elif not answer.ok:
        yield from [Speech(NCO, _refusing(command))] * is_a_call(command)
    elif heard:
        yield Speech(NCO, _agreeing(exchange.state, command, answer.id, bool(answer.alarms)))


def is_a_call(command: c.Command) -> bool:
    """Whether it comes from someone else, rather than being the NCO's own step."""
    return type(command) not in _CUES and not isinstance(command, c.OfferDesk | c.AcceptDesk)


def call(state: State, command: c.Command) -> Speech | None:
    values = {field.name: getattr(command, field.name) for field in fields(type(command))}
    speaker = _speaker(state, command)
    match command:
        case c.OfferDesk(_, name):
            return Speech(name, "I am here to take over the desk.")
        case c.AcceptDesk(name):
            return Speech(name, "I have been through the summary, and I accept the desk.")
        case c.ReadBack():
            said = ", ".join(f"{keyword} {value}" for keyword, value in readback_clauses(command)).replace('"', "")
            return Speech(speaker, f"Reading back {command.id}: {said}.")
        case c.ReportPosition() | c.Divide() if _is_vehicles(state, command.train):
            opening = (
                "Vehicles {train} are in two places" if isinstance(command, c.Divide) else "I see vehicles {train}"
            )
        case c.ReportPosition():
            opening = "Train {train} has failed" if command.disabled else "Train {train}, reporting our position"
        case c.Divide():
            opening = "Train {train} has parted" if command.parted else "Train {train} is leaving its rear portion"
        case c.Restrict():
            opening = (
                "Reporting a speed restriction" if command.speed else "Reporting a Condition Affecting the Network"
            )
        case _ if type(command) in _CUES:
            return Speech(speaker, _CUES[type(command)].format(**values))
        case _:
            opening = _OPENINGS[type(command)]
    details = (phrase for name, value in values.items() for phrase in _phrases(name, value))
    return Speech(speaker, ", ".join([opening.format(**values), *details]) + ".")


def _speaker(state: State, command: c.Command) -> str:
    authority = state.live(getattr(command, "id", ""))
    if authority and authority.relief and isinstance(command, c.ReadBack):
        return authority.relief.name
    if isinstance(authority, Occupancy) or isinstance(command, c.CompileOccupancy):
        return str(getattr(authority or command, "holder", ""))
    train = authority.party if authority else getattr(command, "train", None)
    return f"Crew of {train}" if train and not _is_vehicles(state, train) else "Track inspector"


def _is_vehicles(state: State, number: str) -> bool:
    return number in state.trains and not state.trains[number].loco


def _phrases(name: str, value: object) -> Iterator[str]:
    if name == "left" and isinstance(value, tuple):
        yield f"vehicles are left at {' and '.join(map(str, value))}" if value else "nothing is left standing"
    elif name == "leaving" and isinstance(value, tuple):
        yield from (f"we have left {number} at {place}" for number, place in value)
    elif name == "worksite" and isinstance(value, tuple):
        yield f"worksite {' to '.join(map(str, dict.fromkeys(each for each in value if isinstance(each, Km))))}"
    elif isinstance(value, c.Join):
        yield f"with {value.toa}" + f", supplementary code {value.code}" * bool(value.code)
    elif isinstance(value, tuple):
        yield from (phrase for each in value for phrase in _phrases(name, each))
    elif name in _PHRASES and value:
        yield _PHRASES[name].format(f"{value:%H:%M}" if isinstance(value, time) else value)


def _refusing(command: c.Command) -> str:
    if isinstance(command, c.ReadBack):
        return "Negative. That is not what I gave you. Correct your form and read it all back again."
    return (
        "Negative. I cannot give you that." if type(command).__name__.startswith("Compile") else "Negative. Stand by."
    )


def _agreeing(state: State, command: c.Command, id: str | None, alarmed: bool) -> str:
    match command:
        case c.ReadBack():
            return "That is correct."
        case c.Authorise():
            return f"{id} is authorised."
        case c.Advise(_, restriction):
            return f"Take note of {restriction}, {state.restrictions[restriction]}."
        case c.Depart():
            return "You may depart."
        case c.EndOrder() | c.EndOccupancy() if not state.live(command.id):
            return f"{id} is {'fulfilled' if command.trigger == 'fulfil' else 'cancelled'}."
    if alarmed and not isinstance(command, c.Restrict):
        return "Stop, and stay where you are."
    return f"Stand by to copy {id}." if type(command).__name__.startswith("Compile") else "Understood."
