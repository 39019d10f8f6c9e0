"""Reads a line that is already known to be well formed."""

import re
from collections import defaultdict

from attrs import Factory, define, frozen

TAKES_PLACE = {"at", "from", "to", "via"}
TAKES_TRAIN = {"for", "assist", "recovered", "unmoved", "behind", "around"}
TAKES_WORD = TAKES_TRAIN | {"length", "loco", "code", "until", "speed", "pilot", "reason", "instructions", "work"}
TAKES_WORD |= {"after", "over", "condition", "second"}
DECLARATIONS = {"stationary", "complete", "told", "finished", "unfinished", "unstarted"}
KEYWORDS = TAKES_PLACE | TAKES_WORD | DECLARATIONS | {"left", "leaving"}  # any of these ends a list of places


@frozen
class Place:
    name: str = ""  # the location; or the line, if a km names one
    part: str = ""  # main, loop or board
    metre: int | None = None


@define
class Command:
    verb: str
    name: str = ""  # as typed
    flags: set[str] = Factory(set)
    words: dict[str, list[str]] = Factory(lambda: defaultdict(list))
    places: dict[str, list[Place]] = Factory(lambda: defaultdict(list))
    quoted: dict[str, str] = Factory(dict)  # the code given for each TOA named by `with`
    leaving: dict[str, Place] = Factory(dict)

    def word(self, keyword: str) -> str:
        return "".join(self.words[keyword][:1])


def fold(name: str) -> str:
    return name.casefold().replace("-", " ").strip()


def minutes(time: str) -> int:
    return int(time[:-3]) * 60 + int(time[-2:])


def read(line: str) -> Command:
    tokens = re.findall(r'#.*|(?:"[^"]*"|[^\s"#])+', line)
    verb, *rest = [token.replace('"', "") for token in tokens if token[0] != "#"]
    command = Command(verb.lower())

    def take(*keywords: str) -> str:
        return rest.pop(0).lower() if rest and rest[0].lower() in keywords else ""

    def km() -> Place:
        metre = round(float(rest.pop(0)) * 1000)
        return Place(fold(rest.pop(0)) if take("on") else "", metre=metre)

    def place() -> Place:
        return km() if take("km") else Place(fold(rest.pop(0)), take("main", "loop", "board"))

    if command.verb in ("restrict", "condition"):
        command.places["from"].append(place())
    elif command.verb != "block":
        command.name = rest.pop(0)
    while rest:
        keyword = rest.pop(0).lower()
        if keyword in TAKES_PLACE or (command.verb, keyword) == ("report", "clear"):
            command.places[keyword].append(place())
        elif keyword in ("worksite", "rear"):
            while rest and re.fullmatch(r"km|-?[\d.]+", rest[0]):
                take("km")
                command.places[keyword].append(km())
        elif keyword == "left":
            command.flags.add(keyword)
            while not take("none") and rest and rest[0].lower() not in KEYWORDS:
                command.places[keyword].append(place())
        elif keyword == "leaving":
            body = fold(rest.pop(0))
            take("at")
            command.leaving[body] = place()
        elif keyword == "with":
            toa = fold(rest.pop(0))
            command.quoted[toa] = fold(rest.pop(0)) if take("code") else ""
        elif keyword in TAKES_WORD:
            command.words[keyword].append(fold(rest.pop(0)))
        else:
            command.flags.add(keyword)
    return command
