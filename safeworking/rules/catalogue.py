"""Every rule: its code, where it comes from, and what it says.

A rule's id is its name in lower case. Where several rules would refuse a command, the first
listed here is the one reported. Those up to `one-route` are met as the command is read, word by word.
"""

from enum import Enum, StrEnum

DESIGN = "project design"


class Effect(StrEnum):
    REFUSES = "refuses"
    ALARMS = "alarms"
    HOLDS = "holds"  # decides what track is held


def _refuses(code: str, source: str, statement: str) -> tuple[Effect, str, str, str]:
    return Effect.REFUSES, code, source, statement


def _alarms(code: str, source: str, statement: str) -> tuple[Effect, str, str, str]:
    return Effect.ALARMS, code, source, statement


def _holds(source: str, statement: str) -> tuple[Effect, str, str, str]:
    return Effect.HOLDS, "", source, statement


class Rule(Enum):
    def __init__(self, effect: Effect, code: str, source: str, statement: str) -> None:
        self.effect, self.code, self.source, self.statement = effect, code, source, statement

    @property
    def id(self) -> str:
        return self.name.lower().replace("_", "-")

    # Reading the command
    KNOWN_PARTY = _refuses(
        "UNKNOWN",
        DESIGN,
        "A command names only trains, authorities and restrictions that have been recorded.",
    )
    LIFECYCLE = _refuses(
        "WRONG_STATE",
        "CNSY 508",
        "An authority is compiled, issued, read back and authorised, in that order. It permits nothing "
        "until it is in force, and nothing once it has ended.",
    )
    APPLICABLE = _refuses(
        "WRONG_STATE",
        DESIGN,
        "A command must suit what it names: the right kind of authority, a train that has not left, "
        "a restriction that still needs advising. An order that was never in force ends with no new length.",
    )
    NEW_NUMBER = _refuses("DUPLICATE", DESIGN, "No two trains in the territory carry one number.")
    ONE_ORDER = _refuses(
        "TRAIN_HAS_ORDER",
        DESIGN,
        "A train with a live order gets no other, except one next order. "
        "It is not amended or removed, nor established outside that order.",
    )
    KNOWN_PLACE = _refuses("UNKNOWN", DESIGN, "A place must exist in the territory.")
    EXACT_PLACE = _refuses(
        "AMBIGUOUS_LIMIT",
        DESIGN,
        "A place must mean one point: it names the road where there is a loop, and the line where "
        "two lines would both fit.",
    )
    THROUGH_ROUTE = _refuses(
        "NO_ROUTE",
        DESIGN,
        "A train must be able to run from one limit to the other, past every via, without reversing.",
    )
    ONE_ROUTE = _refuses(
        "AMBIGUOUS_ROUTE", DESIGN, "Where several routes fit the limits, the desk chooses none of them."
    )

    # Trains
    ENTER_ON_ROAD = _refuses("NOT_ON_ROAD", DESIGN, "A train is entered on a road of a location.")
    FITS_ROAD = _refuses(
        "TOO_LONG", DESIGN, "Away from a boundary, a train is entered only on a road with room for all of it."
    )
    LEAVE_AT_BOUNDARY = _refuses("NOT_AT_BOUNDARY", DESIGN, "A train is removed only from a road at a boundary.")

    # Evidence
    FRONT_PORTION = _refuses(
        "TOO_LONG",
        DESIGN,
        "The front portion of a divided or parted train is shorter than the train was, with all that it could tow.",
    )
    KNOWN_NUMBER = _refuses(
        "OVERLAP", DESIGN, "A train is not renumbered while it shares track with others, who know it by its number."
    )
    SECOND_OFFICER = _refuses(
        "SECOND_OFFICER_REQUIRED",
        DESIGN,
        "An override of codes, or a handover of the desk, names an officer other than the one on duty.",
    )
    OVERRIDE_REASON = _refuses("REASON_MISSING", DESIGN, "An override of codes records its reason.")
    CURRENT_SUMMARY = _refuses(
        "SUMMARY_OUTDATED",
        DESIGN,
        "The next NCO accepts the desk only on a summary since which nothing has changed in its areas.",
    )
    RELIEF_CONFIRMS = _refuses(
        "HANDOVER_PENDING",
        "CNSY 508",
        "Until a relief crew has read back every detail of its order, it gets no next order and no departure.",
    )
    STATED_REASON = _refuses("REASON_MISSING", "CNSY 508", "A Special Order records why a Train Order would not serve.")
    TOA_IN_FORCE = _refuses(
        "NO_TOA",
        "CNWT 304",
        "A Work Train Order is joined to at least one TOA or LPA. Whatever joins a TOA needs it to be in force.",
    )
    SUPPLEMENTARY_CODE = _refuses(
        "WRONG_CODE",
        "CNWT 304, CNPR 701",
        "Joining a TOA takes its supplementary code, which only its holder can pass on.",
    )
    SECURITY_CODE = _refuses(
        "WRONG_CODE", DESIGN, "An authority in force is ended, extended or handed over only on its own security code."
    )
    CODED_LOCATION = _refuses(
        "OUTSIDE_LIMITS",
        DESIGN,
        "A train reports clear only of a location whose far yard limit its Train Order passes.",
    )
    LOCATION_CODE = _refuses(
        "WRONG_CODE", DESIGN, "A report clear of a location takes the code given for that location."
    )
    LEAD_LOCO = _refuses(
        "WRONG_TRAIN",
        DESIGN,
        "A report of a rear at a km, or an establishing, takes the number of the train's lead locomotive.",
    )
    REAR_FORWARD = _refuses(
        "OUTSIDE_LIMITS",
        DESIGN,
        "A reported rear is not behind the order's start, nor behind the rear already recorded.",
    )
    DISABLED_STAYS = _refuses(
        "WRONG_STATE", DESIGN, "A disabled train's rear is not reported beyond the place recorded for its head."
    )
    PILOT = _refuses(
        "PILOT_REQUIRED",
        "CNWT 304, CNWT 314",
        "An order joined to a TOA names the pilot who will take the train in and about.",
    )

    # Limits
    PILOT_STAYS = _refuses(
        "PILOT_REQUIRED",
        "CNWT 314",
        "A train gives up its pilot only if everything that it is joined to is a TOA.",
    )
    NOT_RETURNING = _refuses(
        "PILOT_REQUIRED",
        "CNWT 304, CNWT 314",
        "A work train gives up its pilot only on its crew's word that it will not return.",
    )
    PAST_WORKSITES = _refuses(
        "TRAIN_NOT_PAST",
        "CNWT 314",
        "A work train gives up its pilot only when it is heading away, with its rear beyond the worksite of "
        "everything that it is joined to.",
    )
    NO_RETURN = _refuses(
        "NO_RETURN",
        "CNWT 314",
        "A train that gave up its pilot gets no further order over that worksite while the authority lasts, "
        "unless it has since overrun.",
    )
    WITHIN_TOA = _refuses(
        "OUTSIDE_TOA",
        "CNSY 508",
        "A Work Train Order overlaps each of its TOAs, and uses no section that is outside all of them. "
        "A TWA that it passes through does not count.",
    )
    LIMITS_INCLUDE_TRAIN = _refuses(
        "OUTSIDE_LIMITS", DESIGN, "The limits of a two-way order include the place where its train stands."
    )
    WORKSITE_IN_LIMITS = _refuses("OUTSIDE_LIMITS", DESIGN, "A worksite lies between the limits of its TOA.")
    ASSIST_DISABLED = _refuses(
        "NOT_DISABLED",
        "CNSY 508",
        "A train is assisted or recovered only if it is disabled, or already shares track with the other. "
        "A Shunt Order may couple to any standing train.",
    )
    TRAIN_PAST = _refuses(
        "TRAIN_NOT_PAST",
        "CNWT 304",
        "A TOA goes behind a train only if that train is on a Train Order, its rear has been reported "
        "past the whole worksite, and its route does not come back.",
    )
    TWO_TOAS = _refuses("TOO_MANY_TOAS", "NWT 304 (Sydney Trains)", "No metre lies in more than two TOAs.")

    # Sharing track
    OWN_RESERVATION = _refuses("RESERVED", "CNSY 508", "A disabled train is given no Train Order or Work Train Order.")
    RESERVED_TRACK = _refuses(
        "RESERVED",
        "CNSY 508",
        "Another train's reservation is entered only on a Special Order that names that train.",
    )
    AROUND_STILL_TRAIN = _refuses(
        "OVERLAP",
        "CNWT 304, NWT 304 (Sydney Trains)",
        "A TOA goes around a train only while no order, its own or a rescuer's, could move it.",
    )
    MOVE_JOINED = _refuses(
        "OVERLAP",
        "CNWT 304",
        "A train that stands in a TOA, unless the TOA is behind it, is moved only on an order joined to it, "
        "and is not removed.",
    )
    KEEP_AHEAD = _refuses(
        "OVERLAP",
        "CNWT 304",
        "While a TOA behind a train shares its track, the train's next Train Order leads on, away from the worksite.",
    )
    AWAY_FROM_VEHICLES = _refuses(
        "OVERLAP",
        DESIGN,
        "A train that shares track with its own rear portion gets a Train Order only onward, away from it. "
        "It may pass, with a warning, vehicles of unknown length that it has shunted on to another road.",
    )
    ONE_RESCUER = _refuses(
        "OVERLAP",
        DESIGN,
        "One Special Order at a time can move a disabled train: its own, or one rescuer's. It is not "
        "removed meanwhile.",
    )
    EXCLUSIVE_TRACK = _refuses(
        "OVERLAP",
        "CNSY 508, CNWT 304",
        "No two claims share a metre of track, unless they are one train's or a listed joint occupancy.",
    )
    CLEAR_WAY = _refuses(
        "OVERLAP",
        DESIGN,
        "At the end of a line, a train comes in only if nobody holds the outer throat, and leaves only if no work "
        "does, nor any of its road that it would set back over. "
        "At any other boundary, it comes in only if no work holds either throat.",
    )
    CLOSED_TRACK = _refuses(
        "OVERLAP",
        DESIGN,
        "Nothing is entered, compiled, issued or authorised over track that an overrun has closed, "
        "or for the train that overran. "
        "Nor is that train assisted, recovered, removed or named by a TOA.",
    )
    NAMED_TRAIN_IN_LIMITS = _refuses(
        "OUTSIDE_LIMITS",
        DESIGN,
        "An authority reaches the track of each train that it assists or is around, "
        "unless its own train already shares track with it or could come up to it.",
    )

    # Coming into force
    PROTECTION_KIT = _refuses(
        "PROTECTION_INCOMPLETE",
        "CNPR 701",
        "Each point of track signal protection has three railway track signals, and a red flag or light.",
    )
    PROTECTION_DISTANCE = _refuses(
        "PROTECTION_TOO_CLOSE",
        "CNPR 701",
        "Track signals are at least 500 m outside the worksite. A controlled absolute signal protects it only "
        "from more than 500 m.",
    )
    PROTECTION_EVERY_ENTRY = _refuses(
        "PROTECTION_INCOMPLETE", "CNPR 701", "Where protection is recorded, it is on every approach to the worksite."
    )
    WRONG_DIRECTION = _refuses(
        "SIGNALS_MISSING",
        "CNWT 304",
        "A TOA for a wrong-direction track vehicle journey through a TWA is issued and authorised only while that"
        " TWA has track signals 500 to 1,000 m from its worksite, on the side where the vehicle starts. "
        "They stay while it is in force.",
    )
    AREA_AGREES = _refuses(
        "NOT_AGREED",
        DESIGN,
        "An authority is not issued until the desk for each control area that it reaches has agreed. The desk that "
        "issues it speaks for its own areas. A section between two areas lies in both.",
    )
    ASSURANCES = _refuses(
        "ASSURANCE_MISSING",
        "CNSY 508, CNWT 304",
        "A Special Order or Work Train Order is issued on the assurances communication, obstructions, "
        "advised and can, and protected if it moves a disabled train. Any authority that quotes a "
        "supplementary code needs arrangements.",
    )
    READBACK = _refuses(
        "READBACK_MISMATCH",
        "CNSY 508",
        "A read-back repeats the authority's holder, limits, time, restrictions and whatever else it names, and adds "
        "nothing. Its codes, length, pilot and instructions are not compared. A km that two lines have is read back "
        "with its line, unless the other fields fit only one.",
    )
    RESTRICTION_ADVISED = _refuses(
        "RESTRICTION_NOT_ADVISED",
        "CNSY 508",
        "An order is not authorised until its crew has been advised of every restriction added since it was compiled.",
    )

    # Ending
    ENDING_PLACE = _refuses(
        "PLACE_MISSING",
        "CNSY 508",
        "An order in force ends only when the crew says where the train is, unless an overrun stands against it.",
    )
    STATIONARY = _refuses(
        "NOT_STATIONARY",
        "CNSY 508",
        "An order in force ends, or an overrun is resolved, only when the train is stationary.",
    )
    COMPLETE = _refuses(
        "NOT_COMPLETE",
        DESIGN,
        "An ending or removal that frees track needs the crew's word that the train is whole.",
    )
    TRACK_CLEAR = _refuses(
        "NOT_CLEAR", DESIGN, "A TOA in force ends only when its holder reports people and equipment clear."
    )
    FITNESS = _refuses(
        "FITNESS_MISSING",
        DESIGN,
        "A TOA in force ends only with the speed that its track is fit for. There is no default.",
    )
    TOLD = _refuses(
        "NOT_TOLD",
        "CNSY 508",
        "Everyone affected is told before any authority is cancelled, or an order fulfilled.",
    )
    FINISHED = _refuses(
        "NOT_FINISHED",
        "CNSY 508",
        "A two-way order is fulfilled only when its movement is declared finished.",
    )
    UNFINISHED = _refuses(
        "MOVEMENT_COMPLETE",
        "CNSY 508",
        "A two-way order in force is cancelled only when its movement is declared unstarted or unfinished.",
    )
    LEFT_STANDING = _refuses(
        "LEFT_MISSING",
        DESIGN,
        "A Shunt Order in force ends only with a statement of what is left standing in the yard. There is no default.",
    )
    RECOVER_ASSISTED = _refuses(
        "WRONG_TRAIN",
        DESIGN,
        "A train is recovered only under a Special Order that names it, holds an element under it, "
        "and has been started. A crew says where it has left only what its order names.",
    )
    COLLECTED_LENGTH = _refuses(
        "LENGTH_MISSING", DESIGN, "Naming vehicles of unknown length as recovered takes the length of the whole train."
    )
    LENGTHS_ADD_UP = _refuses(
        "TOO_SHORT",
        DESIGN,
        "A length given at an ending, or for a train made up of vehicles, is no less than its known parts, "
        "unless something is left standing.",
    )
    NEXT_ORDER_FIRST = _refuses(
        "NEXT_ORDER_LIVE",
        DESIGN,
        "While the next order is live, the one before it is not cancelled, nor fulfilled if its train is disabled.",
    )
    AT_LIMIT = _refuses("NOT_AT_LIMIT", DESIGN, "A Train Order is fulfilled only at its limit.")
    SHORT_OF_LIMIT = _refuses(
        "MOVEMENT_COMPLETE", DESIGN, "A Train Order in force is cancelled only short of its limit."
    )
    DEPARTURE = _refuses(
        "DEPARTURE_NOT_AUTHORISED",
        "CNWT 304, CNWT 314",
        "Once its movement has started, a joined order ends outside its TOAs only if the NCO authorised the departure.",
    )
    JOINT_ACTIVE = _refuses("JOINT_ACTIVE", DESIGN, "A TOA does not end while an order joined to it is live.")

    # Changing the railway
    UNDISTURBED = _refuses(
        "TRACK_IN_USE",
        DESIGN,
        "A revised territory is adopted only if it keeps, with the same names, figures and connections, all the track "
        "that a live authority, train, block, restriction, closure or worksite protection relies on.",
    )

    # Alarms
    OVERDUE = _alarms("OVERDUE", DESIGN, "A TOA that is live after its time raises an alarm, and keeps its track.")
    WRONG_CODES = _alarms(
        "WRONG_CODES",
        DESIGN,
        "The third refusal for a wrong code of an authority raises an alarm, until it ends or its codes are "
        "replaced. A code that is left out is not counted.",
    )
    OVERRIDE = _alarms(
        "OVERRIDE",
        DESIGN,
        "An override replaces an authority's codes, voids any handover, "
        "and stands as an alarm until the authority ends.",
    )
    LATE_RESTRICTION = _alarms(
        "RESTRICTION_NOT_ADVISED",
        "CNSY 508",
        "A new restriction on track that an order holds raises an alarm, until the crew is advised.",
    )
    OVERRUN = _alarms(
        "OVERRUN",
        DESIGN,
        "A report that puts any of a train outside its track or limits, or behind its reported rear, ends nothing "
        "and frees nothing. It closes the track from the train's own to that place, with all that the train could "
        "cover there, and names who must stop. It does so even if the command would otherwise be refused. "
        "So does a report that something has rolled, wherever it is said to be.",
    )
    OVERRUN_IN_TOW = _alarms(
        "OVERRUN",
        DESIGN,
        "Whatever a train could be towing when it overruns is taken to have overrun with it, until it is "
        "established, recovered or said to be unmoved.",
    )
    STAYS_IN_WORK = _alarms(
        "OVERRUN",
        "CNWT 304, CNWT 314",
        "A joined order's train that is reported to have left or passed through its TOAs, with no authority to "
        "depart, closes the track under it.",
    )

    # What is held
    HELD_FROM_COMPILATION = _holds(
        DESIGN,
        "An order holds each element of its route, and those under its train, from the moment that it is "
        "compiled. A TOA holds its exact metres, on every road.",
    )
    CLEAR_FREES = _holds(
        DESIGN,
        "A report clear of a location frees the order's track up to that far yard limit. One clear of a "
        "km frees nothing. Each records the rear, which a two-way order or a reversal wipes.",
    )
    KEEPS_COVER = _holds(
        DESIGN,
        "When an order ends, its train keeps each held element that its length could cover: behind its head "
        "after a Train Order, and either side after a two-way order or just after a reversal. Words that fit two "
        "places keep both.",
    )
    MAY_BE_MOVED = _holds(
        DESIGN,
        "Whatever an order could have towed or pushed holds wherever it could have been taken, unless the crew "
        "says that it is coupled on, where it is, or that it has not moved.",
    )
    UNKNOWN_LENGTH = _holds(
        DESIGN,
        "A length that is not known is a range, up to all that the train or vehicles could be made of. They hold "
        "what the longest would cover, until the length is given.",
    )
    RESERVATION = _holds(
        "CNSY 508",
        "Cancelling a disabled train's order reserves all the track that it held. With no order, the "
        "track under the train is reserved.",
    )
    RECOVERY = _holds(
        DESIGN,
        "A reservation ends when its train fulfils its own Special Order on a road, or is recovered. A "
        "recovered train becomes part of its rescuer, and their lengths add.",
    )
    NEXT_ORDER = _holds(
        DESIGN,
        "A next order runs on from the limit of a Train Order in force. The first is fulfilled when the train "
        "reports clear of a location, or stops beyond that limit, on the next. Cancelled within the first, the "
        "next ends alone.",
    )
    VEHICLES_HOLD = _holds(
        DESIGN,
        "Vehicles left by shunting, dividing or parting hold all the track that they could be on, until they are "
        "collected or made into a train.",
    )
    ESTABLISHING = _holds(
        DESIGN,
        "Establishing where a train is reopens the track that its overrun closed. With no order, it then holds "
        "what it could cover on either side of that place. It also frees track that was held only in doubt.",
    )
    NO_GAP = _holds(
        "CNSY 508",
        "In a handover the authority stays in force. A Protection Officer's name and codes change only when the "
        "relief has read it back.",
    )
    RESTRICTIONS_PRINTED = _holds(
        "CNSY 508",
        "An order lists each restriction that lay on its track when it was compiled. A TOA that ends with "
        "a speed leaves a restriction over its worksite, or over its limits if the worksite is a point.",
    )
