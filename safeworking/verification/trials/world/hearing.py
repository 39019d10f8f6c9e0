"""Writing down an authority from the words that were spoken, and reading it back."""

import re
from collections.abc import Iterable, Iterator
from random import Random

from attrs import define, field

from safeworking.verification.trials.world.chart import Chart, Said, quoted, sound_of
from safeworking.verification.trials.world.wording import loosely

_DIGITS = "zero one two three four five six seven eight nine".split()  # noqa: SIM905
_LETTERS = (
    "Alpha|Bravo|Charlie|Delta|Echo|Foxtrot|Golf|Hotel|India|Juliet|Kilo|Lima|Mike|November|Oscar|Papa|Quebec|Romeo|"
    "Sierra|Tango|Uniform|Victor|Whiskey|X-ray|Yankee|Zulu"
)
_SIGNS = {"decimal": ".", "stroke": "/", **{word: str(digit) for digit, word in enumerate(_DIGITS)}}
_SPELT = re.compile(rf"\b(?:(?:{_LETTERS}|decimal|stroke) )*(?:{'|'.join(_DIGITS)})(?: (?:{'|'.join(_SIGNS)}))*\b")
_KM = re.compile(r"kilometre (minus )?(\d+\.\d+)(?: on (.+?))?(?= to kilometre |, |\. Keep |$)")
_ID = r"[A-Z]*\d+"


@define
class Limit:
    name: Said
    # The km that goes with a name.
    km: Said | None = None
    # For a road, the km of the end that is the limit.
    ends_at: Said | None = None
    # For a km alongside a loop.
    road: Said | None = None


@define
class Copy:
    """An authority as its holder wrote it down. Whatever the words do not forbid is allowed."""

    start: Limit | None = None
    end: Limit | None = None
    via: list[Limit] = field(factory=list)
    # A place on the route that is not read back.
    takes_in: Limit | None = None
    yard: str = ""
    one_way: bool = False
    may_propel: bool = True
    keeps_to_the_main: bool = False
    # It is warned that its route leads back to where it stood.
    comes_back: bool = False
    # What may be coupled to, and what to be ready to stop short of.
    movable: list[str] = field(factory=list)
    look_out_for: list[str] = field(factory=list)
    # What is to be uncoupled before anything moves.
    uncouple: list[str] = field(factory=list)
    # A crew that takes only part of something is to say that it has divided.
    reports_a_part: bool = False
    joined: list[str] = field(factory=list)
    worksite: list[Said] = field(factory=list)
    rear: Said | None = None
    around: list[str] = field(factory=list)
    codes: dict[str, str] = field(factory=dict)
    # The clauses of its read-back that name no place.
    clauses: list[str] = field(factory=list)


def written_down(chart: Chart, dictation: Iterable[str]) -> Copy:
    copy = Copy()
    for sentence in dictation:
        label, _, words = sentence.partition(": ")
        words = _SPELT.sub(_figures, (words or label).partition(". I spell ")[0].removesuffix("."))
        _note_place(chart, copy, label, words)
        _note_terms(copy, label, words)
        copy.one_way |= "in one direction only" in sentence
        copy.may_propel &= "locomotive leading" not in sentence
        copy.keeps_to_the_main |= "take the main" in sentence or label.endswith("Protection Officer")
        copy.comes_back |= "leads back to where you" in sentence
        copy.look_out_for += re.findall(rf"stop short of \w+ ({_ID})", words)
        copy.uncouple += re.findall(_ID, "".join(re.findall("(?:not coupled to|uncouple .+ from) (.+)", words)))
        copy.reports_a_part |= "only part of anything" in sentence
    return copy


def read_back(chart: Chart, id: str, holder: str, copy: Copy, random: Random | None) -> str:
    """With `random`, in any words that mean the same to the holder. Otherwise word for word."""

    def said(place: Said) -> Said:
        if random and place.part == "board" and holder.startswith("PO") and random.random() < 0.5:
            return place._replace(part="")
        return loosely(chart, place, random) if random and not (place.location and holder.startswith("PO")) else place

    clauses = [f"for {holder}", *copy.clauses, *(f"via {said(each.name)}" for each in copy.via)]
    if copy.start and copy.end:
        clauses += [f"from {said(copy.start.name)}", f"to {said(copy.end.name)}"]
    clauses += [f"at {quoted(copy.yard)}"] if copy.yard else []
    clauses += [f"worksite {' '.join(str(said(each)) for each in copy.worksite)}"] if copy.worksite else []
    clauses += [f"rear {said(copy.rear)}"] if copy.rear else []
    if random:
        random.shuffle(clauses)
    return f"readback {id} {' '.join(clauses)}"


def _figures(spelt: re.Match[str]) -> str:
    return "".join(_SIGNS.get(word, word[0]) for word in spelt[0].split())


def _kms(chart: Chart, words: str) -> Iterator[Said]:
    for minus, figure, line in _KM.findall(words):
        metre = round(float(figure) * 1000) * (-1 if minus else 1)
        yield Said(metre=metre, line=chart.lines[sound_of(line)] if line else "")


def _limit(chart: Chart, words: str) -> Limit:
    kms = list(_kms(chart, words))
    if not (named := re.match(r"(.+) (main|loop|board), kilometre ", words)):
        road = re.search(r", (.+) (main|loop)$", words)
        return Limit(kms[0], road=Said(chart.locations[sound_of(road[1])], road[2]) if road else None)
    name = Said(chart.locations[sound_of(named[1])], named[2])
    return Limit(name, km=kms[0]) if name.part == "board" else Limit(name, ends_at=kms[1] if kms[1:] else None)


def _note_place(chart: Chart, copy: Copy, label: str, words: str) -> None:
    if label == "From":
        copy.start = _limit(chart, words)
    elif label == "To":
        copy.end = _limit(chart, words)
    elif label == "Via":
        copy.via.append(_limit(chart, words))
    elif standing := re.match("The limits take in (.+), (?:where you stand|by the line)", words):
        copy.takes_in = _limit(chart, standing[1])
    elif label == "At":
        copy.yard = chart.locations[sound_of(words.rpartition(" yard, ")[0])]
    elif label == "Worksite":
        kms = list(_kms(chart, words))
        # A line that both ends share is said only once.
        copy.worksite = [each._replace(line=each.line or _shared_line(chart, each, kms[-1])) for each in kms]
    elif label == "Behind":
        copy.rear = next(_kms(chart, words))


def _shared_line(chart: Chart, first: Said, last: Said) -> str:
    return last.line if chart.meanings(first._replace(line=last.line)) else ""


def _note_terms(copy: Copy, label: str, words: str) -> None:
    id = found[0] if (found := re.search(_ID, words)) else ""
    if label in ("Assist", "Couple", "In the yard"):
        copy.movable.append(id)
    if label == "With":
        copy.joined.append(id)
    if label == "Around":
        copy.around.append(id)
    if label in ("Assist", "Couple", "With", "Around", "Behind", "Over", "Speed", "Condition", "Until"):
        copy.clauses.append(f"{label.lower()} {id}")
    if label.endswith(" code") or label.startswith("Code for "):
        copy.codes[label.removeprefix("Code for ").removesuffix(" code")] = words
