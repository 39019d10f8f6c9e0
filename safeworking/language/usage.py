"""What each command is for and how it is written. `help` and the command reference both come from here."""

import re
from collections.abc import Mapping

from attrs import frozen

from safeworking.rules.records.authorities import Assurance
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
        ("train TRAIN length METRES loco LOCO at PLACE [from VEH1]",),
        "train 8831 length 640 loco 8147 at Borenore main",
        ("With from, all those vehicles become this train. If some are elsewhere, first enter: parted VEH1 at PLACE.",),
    ),
    "order": Usage(
        "Compile a Train Order: one way, from where the train stands",
        ('order TRAIN to PLACE [via PLACE]... [after TO1] [with TWA1 code CODE]... [instructions "TEXT"]',),
        "order 8831 to Pinecliffe main via Molong loop",
        (
            "The route takes each main road unless via names the loop.",
            "With after, it starts at that order's limit, so the train need not stop there.",
            "A TWA on the route is passed on its supplementary code.",
        ),
    ),
    "special": Usage(
        "Compile a Special Order: two-way, or to assist a disabled train",
        (
            "special TRAIN from PLACE to PLACE [via PLACE]... [assist TRAIN]... [with TOA1 code CODE]... "
            '[pilot NAME] [over BLK1]... reason "TEXT" [instructions "TEXT"]',
        ),
        'special 9001 from Molong loop to km 349 assist 8831 reason "traction failure"',
    ),
    "work": Usage(
        "Compile a Work Train Order: into and within a TOA or an LPA",
        (
            "work TRAIN from PLACE to PLACE [via PLACE]... [assist VEH1]... with TOA1|LPA1 code CODE... pilot NAME "
            '[over BLK1]... [instructions "TEXT"]',
        ),
        "work 7701 from Molong loop to km 370 with TOA1 code 204816 pilot PO-1",
        ("CODE is the TOA's supplementary code, which the crew gets from its Protection Officer.",),
    ),
    "shunt": Usage(
        "Compile a Shunt Order: both ways, on every road of a yard",
        (
            "shunt TRAIN at LOCATION [couple TRAIN]... [with TOA1 code CODE]... [pilot NAME] [over BLK1]... "
            '[instructions "TEXT"]',
        ),
        "shunt 8831 at Manildra",
        ("Any other train in the yard must be named with couple. Vehicles standing there need not be.",),
    ),
    "toa": Usage(
        "Compile a Track Occupancy Authority",
        (
            'toa NAME from PLACE to PLACE [via PLACE]... until HH:MM [worksite KM [KM]] [work "TEXT"] '
            "[behind TRAIN] [around TRAIN]... [over BLK1]... [with TOA1|TWA1 code CODE]... [wrong-direction]",
        ),
        'toa PO-1 from Molong to Pinecliffe until 12:00 worksite 365 366 work "resleepering"',
        (
            "A bare name is the yard limit board nearest the other limit.",
            "One worksite km is a track vehicle's starting point. With none, the worksite is the whole TOA.",
            "A time that has passed today means tomorrow.",
            "wrong-direction is for a track vehicle coming at a TWA's workers from where they expect nothing.",
        ),
    ),
    **{
        verb: Usage(
            f"Compile a {kind}",
            (
                f'{verb} NAME from PLACE to PLACE [via PLACE]... until HH:MM [worksite KM KM] [work "TEXT"] '
                "[around TRAIN]... [over BLK1]...",
            ),
            f"{verb} PO-1 from Molong to Manildra until 18:00",
            (note,),
        )
        for verb, kind, note in (
            ("lpa", "Local Possession Authority", "Only a piloted train, on its supplementary code, may enter it."),
            ("twa", "Track Work Authority", "A Train Order or a TOA may share it, on its supplementary code."),
        )
    },
    "agree": Usage(
        "Agree to another desk's authority in your control area",
        ("agree ID",),
        "agree TO1",
        ("To decline it, call that desk, or cancel it.",),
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
            "[condition CAN1]... [with TOA1]... [over BLK1]...",
            "readback SH1 for TRAIN at LOCATION [speed KM/H]... [condition CAN1]... [couple TRAIN]... [with TOA1]...",
            "readback TOA1 for NAME from PLACE to PLACE [via PLACE]... until HH:MM [worksite KM [KM]] "
            "[behind TRAIN rear KM] [around TRAIN]... [with TOA1]... [over BLK1]...",
        ),
        "readback TO1 for 8831 from Borenore main to Molong loop",
        (
            "A missing or extra field is a mismatch. Give speed once for each restriction.",
            "A km that two lines have needs its line, unless the other fields fit only one.",
        ),
    ),
    "authorise": Usage("Put an authority in force", ("authorise ID",), "authorise TO1"),
    "report": Usage(
        "Record that the whole train is past a location or a km",
        ("report TO1 clear LOCATION code CODE", "report TO1 clear km KM loco LOCO"),
        "report TO1 clear Borenore code 118203",
        ("A location frees the track up to its far yard limit. A km frees nothing, but lets a TOA go behind.",),
    ),
    "position": Usage(
        "Record where a train's head is",
        ("position TRAIN at PLACE",),
        "position 8831 at km 350",
        ("If it got there with no authority, use rolled.",),
    ),
    "rolled": Usage(
        "Record that a train or vehicles have rolled, or run past a limit",
        ("rolled TRAIN at PLACE",),
        "rolled VEH1 at km 349.2",
        (
            "Use it for any movement that had no authority, however short, before any other report of the place.",
            "It raises the alarm, and closes track for all that could have gone too, until each is established.",
        ),
    ),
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
    "advise": Usage(
        "Record that a crew has been told of a restriction or condition", ("advise ID TSR1|CAN1",), "advise TO1 TSR1"
    ),
    "fulfil": Usage(
        "End an authority whose work is done",
        (
            "fulfil TO1 code CODE at PLACE stationary complete told",
            "fulfil SO1|WTO1 code CODE at PLACE stationary complete told finished [recovered TRAIN]... "
            "[leaving TRAIN at PLACE]... [unmoved TRAIN]... [length METRES]",
            "fulfil SH1 code CODE at PLACE stationary complete told finished left none|PLACE... [coupled TRAIN]... "
            "[leaving TRAIN at PLACE]... [unmoved TRAIN]... [length METRES]",
            "fulfil TOA1|LPA1|TWA1 code CODE clear speed normal|KM/H",
        ),
        "fulfil TO1 code 402817 at Molong loop stationary complete told",
        (
            "CODE is the security code. complete: the train is whole. told: everyone affected knows.",
            "A road as the PLACE says that the train is in clear on it, or fills it with its head at the far end. "
            "A limit on the road may keep it partly out. Otherwise give the head's km.",
            "Of each train or vehicles that the order names, say that it is recovered (coupled on), where the crew is "
            "leaving it, or that it is unmoved. Any other holds wherever it could have been taken.",
            "After a shunt, left names each place in the yard where any vehicles now stand, and any outside it "
            "where the train has left some, but not those given by name. "
            "Vehicles that were in the yard, and are at none of those places, count as collected.",
            "length is the whole train's. Without it, track is held for the longest that each part could be.",
        ),
    ),
    "cancel": Usage(
        "End an authority early",
        (
            "cancel ID told",
            "cancel TO1 code CODE at PLACE stationary complete told",
            "cancel SO1|WTO1 code CODE at PLACE stationary complete told unstarted|unfinished [recovered TRAIN]... "
            "[leaving TRAIN at PLACE]... [unmoved TRAIN]... [length METRES]",
            "cancel SH1 code CODE at PLACE stationary complete told unstarted|unfinished left none|PLACE... "
            "[coupled TRAIN]... [leaving TRAIN at PLACE]... [unmoved TRAIN]... [length METRES]",
            "cancel TOA1|LPA1|TWA1 code CODE clear speed normal|KM/H told",
        ),
        "cancel TO1 told",
        (
            "The first form is for one not yet in force. A disabled train need not be complete.",
            "While an overrun stands against a train, its order is cancelled with no place, and frees nothing.",
        ),
    ),
    "remove": Usage("Record that a train has left at a boundary", ("remove TRAIN complete",), "remove 8831 complete"),
    "amend": Usage(
        "Change a train's length, locomotive or number",
        ("amend TRAIN [length METRES] [loco LOCO] [number TRAIN]", "amend VEH1 length METRES"),
        "amend 8831 loco 8150 number 8833",
        ("It must have no order.", "Giving a length that was not known frees the track that was held for want of it."),
    ),
    "divide": Usage(
        "Record that a train is leaving its rear portion",
        ("divide TRAIN at PLACE length METRES",),
        "divide 8831 at km 350 length 300",
        (
            "PLACE is that of the whole train as it divides, and METRES the length of the front portion.",
            "It says that the train was whole until then. If it may have lost anything, enter parted instead.",
        ),
    ),
    "parted": Usage(
        "Record that a train has lost its rear portion",
        ("parted TRAIN at PLACE [length METRES]", "parted VEH1 at PLACE [length METRES]"),
        "parted 8831 at km 350",
        (
            "The lost vehicles take all the track behind the train that it still holds.",
            "Of vehicles found in two places, the part at PLACE keeps the number, and the rest gets a new one.",
        ),
    ),
    "establish": Usage(
        "Say where a train really is, after an overrun or when it could be in many places",
        ("establish TRAIN at PLACE loco LOCO stationary complete",),
        "establish 8831 at km 363 loco 8147 stationary complete",
        (
            "PLACE is that of this train or these vehicles alone, not of anything that they are coupled to.",
            "complete says that no part of it is left anywhere else. If any is, first enter: parted TRAIN at PLACE.",
            "If it is outside its order, cancel that first. So too any other order over that place.",
        ),
    ),
    "release": Usage(
        "Let a work train that has passed every worksite go on with no pilot",
        ("release ID rear KM toward PLACE loco LOCO complete not-returning",),
        "release WTO1 rear 367 toward km 370 loco 4852 complete not-returning",
        ("PLACE is the limit that it is heading for.", "Only a train that is joined to TOAs alone may do so."),
    ),
    "protect": Usage(
        "Record all of a worksite's protection",
        ("protect ID [at KM]... [signals COUNT flag] [absolute KM]...",),
        "protect TOA1 at 364.4 at 366.6 signals 3 flag",
        ("at is a point with track signals and a red flag or light; absolute is a controlled absolute signal.",),
    ),
    "adjacent": Usage(
        "Record how adjacent lines are protected", ('adjacent ID "TEXT"',), 'adjacent TOA1 "lookout on the siding"'
    ),
    "progress": Usage(
        "Record a report of work progress", ('progress ID "TEXT"',), 'progress TOA1 "half the sleepers are in"'
    ),
    "extend": Usage(
        "Give a TOA, LPA or TWA more time", ("extend ID until HH:MM code CODE",), "extend TOA1 until 14:00 code 402817"
    ),
    "condition": Usage(
        "Record a Condition Affecting the Network",
        ('condition PLACE to PLACE [via PLACE]... reason "TEXT"',),
        'condition Molong to Pinecliffe reason "stock on the line"',
        ("Like a speed restriction, it is printed on each order, and advised to those already issued.",),
    ),
    "lift": Usage("Lift a speed restriction or a condition", ("lift TSR1|CAN1",), "lift TSR1"),
    "block": Usage(
        "Hold track so that nothing is sent over it",
        ('block from PLACE to PLACE [via PLACE]... reason "TEXT"',),
        'block from Molong to Pinecliffe reason "washaway"',
        ("It cannot be placed over a live order. Anything but a Train Order may go over it by naming it.",),
    ),
    "unblock": Usage("Lift a block", ("unblock BLK1",), "unblock BLK1"),
    "handover": Usage(
        "Hand an authority to a relief, or the desk to the next NCO",
        ("handover ID to NAME code CODE", "handover desk to NAME"),
        "handover TOA1 to PO-2 code 402817",
        ("The relief then reads it all back. A Protection Officer gets new codes; a crew keeps the form's.",),
    ),
    "accept": Usage("Take over the desk, on the summary just given", ("accept desk as NAME",), "accept desk as NCO-2"),
    "override": Usage(
        "Replace codes that have been lost",
        ('override ID second NAME reason "TEXT"',),
        'override TOA1 second NCO-2 reason "form destroyed by rain"',
        ("NAME is a second officer, who agrees to it.",),
    ),
}

VIEWS: Mapping[str, Usage] = {
    "board": Usage("Live authorities, trains, restrictions and alarms", ("board",), "board"),
    "diagram": Usage("Who holds what, along the line", ("diagram [all|LOCATION]",), "diagram Molong"),
    "show": Usage("An authority's form, without its codes", ("show ID",), "show TO1"),
    "print": Usage("Write a printable form in the current folder", ("print ID|order|toa|lpa|twa",), "print TO1"),
    "outlook": Usage("Lateness, coming conflicts, and the orders to compile", ("outlook",), "outlook"),
    "locations": Usage("The territory's locations", ("locations",), "locations"),
    "help": Usage("This list, or one command in full", ("help [COMMAND]",), "help order"),
    "quit": Usage("Close the desk; everything is already recorded", ("quit",), "quit"),
}

# These advise, or stand for ordinary commands.
ADVICE: Mapping[str, Usage] = {
    "follow": Usage("Compile the order that the outlook offers a train", ("follow TRAIN",), "follow 8831"),
    "because": Usage(
        "Record why an order departs from the priority rules", ('because ID "TEXT"',), 'because TO5 "crew hours"'
    ),
    "due": Usage("Record when a train will be ready to enter", ("due TRAIN HH:MM",), "due 8831 06:25"),
    "prefer": Usage(
        "Record an operator's choice between its own trains", ("prefer TRAIN over TRAIN",), "prefer 4811 over 8831"
    ),
    "admit": Usage(
        "Enter or amend a train from its consist",
        ("admit TRAIN [at PLACE]",),
        "admit 8831",
        ("With no place, it enters on the main at the consist's origin.",),
    ),
}

GROUPS = {
    "Compiling": "order special work shunt toa lpa twa",
    "Every authority": "agree assure issue readback authorise fulfil cancel",
    "Trains": "train report position depart release amend divide remove",
    "Worksites": "protect adjacent progress extend",
    "The track": "restrict condition advise lift block unblock",
    "Changing hands": "handover accept",
    "Things going wrong": "disabled rolled parted establish override",
    "Train control": " ".join(ADVICE),
    "Looking": " ".join(VIEWS),
}

EVERY_USAGE = {**USAGE, **ADVICE, **VIEWS}
SCENARIO_ONLY = ("territory", "time", "grant", "expect", "desk", "adopt", "plan", "consist")

KEYWORDS = frozenset(
    word for usage in USAGE.values() for form in usage.forms for word in re.findall(r"\b[a-z][a-z-]*\b", form)
).union(Assurance, Part)
