"""What each command is for and how it is written. `help` and the command reference both come from here."""

import re
from collections.abc import Mapping

from attrs import frozen

from safeworking.rules.state import Assurance
from safeworking.territory.places import Part


@frozen
class Usage:
    purpose: str
    forms: tuple[str, ...]
    example: str
    notes: tuple[str, ...] = ()


ASSURANCES = {
    Assurance.COMMUNICATION: "the crews and any Protection Officer can reach each other and you",
    Assurance.OBSTRUCTIONS: "anything on the track is protected from being struck",
    Assurance.ADVISED: "workers known to be affected have been told of the movements",
    Assurance.CAN: "any Condition Affecting the Network has been reported and dealt with",
    Assurance.PROTECTED: "the disabled train is protected",
    Assurance.ARRANGEMENTS: "arrangements have been agreed with the holder of the TOA",
}

PLACES = (
    "A PLACE is a road (Molong main, Molong loop), a yard limit board (Molong board) or a km (km 350.2).",
    "Where two lines have that km, add the line: km 350.2 on Broken-Hill.",
    "Case does not matter. A name with spaces is quoted or hyphenated. # starts a comment.",
)

USAGE: Mapping[str, Usage] = {
    "train": Usage(
        "Enter a train",
        ("train TRAIN length METRES loco LOCO at PLACE",),
        "train 8831 length 640 loco 8147 at Borenore main",
    ),
    "order": Usage(
        "Compile a Train Order: one way, from where the train stands",
        ('order TRAIN to PLACE [via PLACE]... [instructions "TEXT"]',),
        "order 8831 to Pinecliffe main via Molong loop",
        ("The route takes each main road unless via names the loop.",),
    ),
    "special": Usage(
        "Compile a Special Order: two-way, or to assist a disabled train",
        (
            "special TRAIN from PLACE to PLACE [via PLACE]... [assist TRAIN]... [with TOA1 code CODE]... "
            '[pilot NAME] reason "TEXT" [instructions "TEXT"]',
        ),
        'special 9001 from Molong loop to km 349 assist 8831 reason "traction failure"',
    ),
    "work": Usage(
        "Compile a Work Train Order: into and within a TOA",
        ('work TRAIN from PLACE to PLACE [via PLACE]... with TOA1 code CODE... pilot NAME [instructions "TEXT"]',),
        "work 7701 from Molong loop to km 370 with TOA1 code 204816 pilot PO-1",
        ("CODE is the TOA's supplementary code, which the crew gets from its Protection Officer.",),
    ),
    "toa": Usage(
        "Compile a Track Occupancy Authority",
        (
            'toa NAME from PLACE to PLACE [via PLACE]... until HH:MM [worksite KM [KM]] [work "TEXT"] '
            "[behind TRAIN] [around TRAIN]... [with TOA1 code CODE]...",
        ),
        'toa PO-1 from Molong to Pinecliffe until 12:00 worksite 365 366 work "resleepering"',
        (
            "A bare name is the yard limit board nearest the other limit.",
            "One worksite km is a track vehicle's starting point. With none, the worksite is the whole TOA.",
            "A time that has passed today means tomorrow.",
        ),
    ),
    "assure": Usage(
        "Give your assurances, before issue",
        ("assure ID ASSURANCE...",),
        "assure SO1 communication obstructions advised can protected",
        tuple(f"{assurance}: {meaning}." for assurance, meaning in ASSURANCES.items()),
    ),
    "issue": Usage(
        "Make the codes, and show the form and the words to say",
        ("issue ID",),
        "issue TO1",
        ("Issuing again, before the read-back, replaces the codes.",),
    ),
    "readback": Usage(
        "Enter the read-back, as you hear it",
        (
            "readback TO1 for TRAIN from PLACE to PLACE [via PLACE]... [speed KM/H]... [assist TRAIN]... "
            "[with TOA1]...",
            "readback TOA1 for NAME from PLACE to PLACE [via PLACE]... until HH:MM [worksite KM [KM]] "
            "[behind TRAIN rear KM] [around TRAIN]... [with TOA1]...",
        ),
        "readback TO1 for 8831 from Borenore main to Molong loop",
        ("A missing or extra field is a mismatch. Give speed once for each restriction.",),
    ),
    "authorise": Usage("Put an authority in force", ("authorise ID",), "authorise TO1"),
    "report": Usage(
        "Record that the whole train is past a location or a km",
        ("report TO1 clear LOCATION code CODE", "report TO1 clear km KM loco LOCO"),
        "report TO1 clear Borenore code 118203",
        ("A location frees the track up to its far yard limit. A km frees nothing, but lets a TOA go behind.",),
    ),
    "position": Usage("Record where a train's head is", ("position TRAIN at PLACE",), "position 8831 at km 350"),
    "disabled": Usage(
        "Record that a train has failed",
        ("disabled TRAIN at PLACE",),
        "disabled 8831 at km 350",
        ("Then cancel its order, which reserves its track for a Special Order.",),
    ),
    "depart": Usage("Let a joined order's train leave its TOA", ("depart ID",), "depart WTO1"),
    "restrict": Usage(
        "Record a temporary speed restriction",
        ('restrict PLACE to PLACE [via PLACE]... speed KM/H reason "TEXT"',),
        'restrict km 365 to km 366 on Broken-Hill speed 40 reason "heat"',
    ),
    "advise": Usage("Record that a crew has been told of a restriction", ("advise ID TSR1",), "advise TO1 TSR1"),
    "fulfil": Usage(
        "End an authority whose work is done",
        (
            "fulfil TO1 code CODE at PLACE stationary complete told",
            "fulfil SO1|WTO1 code CODE at PLACE stationary complete told finished [recovered TRAIN]...",
            "fulfil TOA1 code CODE clear speed normal|KM/H",
        ),
        "fulfil TO1 code 402817 at Molong loop stationary complete told",
        (
            "CODE is the security code. complete: the train is whole. told: everyone affected knows.",
            "Name as recovered each disabled train that is coupled on. Any other is taken not to have moved.",
        ),
    ),
    "cancel": Usage(
        "End an authority early",
        (
            "cancel ID told",
            "cancel TO1 code CODE at PLACE stationary complete told",
            "cancel SO1|WTO1 code CODE at PLACE stationary complete told unstarted|unfinished [recovered TRAIN]...",
            "cancel TOA1 code CODE clear speed normal|KM/H told",
        ),
        "cancel TO1 told",
        ("The first form is for one not yet in force. A disabled train need not be complete.",),
    ),
    "remove": Usage("Record that a train has left at a boundary", ("remove TRAIN complete",), "remove 8831 complete"),
}

VIEWS: Mapping[str, Usage] = {
    "board": Usage("Live authorities, trains, restrictions and alarms", ("board",), "board"),
    "diagram": Usage("Who holds what, along the line", ("diagram [all|LOCATION]",), "diagram Molong"),
    "show": Usage("An authority's form, without its codes", ("show ID",), "show TO1"),
    "locations": Usage("The territory's locations", ("locations",), "locations"),
    "help": Usage("This list, or one command in full", ("help [COMMAND]",), "help order"),
    "quit": Usage("Close the desk; everything is already recorded", ("quit",), "quit"),
}

SCENARIO_ONLY = ("territory", "time", "grant", "expect")

KEYWORDS = frozenset(
    word for usage in USAGE.values() for form in usage.forms for word in re.findall(r"\b[a-z]+\b", form)
).union(Assurance, Part)
