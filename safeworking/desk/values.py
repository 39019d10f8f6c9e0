"""What the Python API hands back. All of it is plain, immutable data."""

from collections.abc import Mapping

from attrs import field, frozen


@frozen(kw_only=True)
class Alarm:
    """Something that needs the NCO's attention until its cause ends."""

    code: str
    message: str
    rule: str
    parties: tuple[str, ...]
    place: str


@frozen(kw_only=True)
class Answer:
    """The desk's answer to one line. `code`, `rule`, `parties` and `place` describe a refusal."""

    ok: bool
    message: str
    id: str | None = None
    state: str | None = None
    code: str | None = None
    rule: str | None = None
    parties: tuple[str, ...] = ()
    place: str | None = None
    next: tuple[str, ...] = ()
    alarms: tuple[Alarm, ...] = ()
    # Only `issue`, `handover` and `override` fill these. They hold codes, so they stay out of a printed Answer.
    codes: Mapping[str, str] = field(factory=dict, repr=False)
    form: tuple[tuple[str, str], ...] = field(default=(), repr=False)
    dictation: tuple[str, ...] = field(default=(), repr=False)


@frozen(kw_only=True)
class Authority:
    """A live authority. `holder` is a train's number or a Protection Officer's name."""

    id: str
    kind: str
    state: str
    holder: str
    start: str
    end: str


@frozen(kw_only=True)
class Train:
    """A train in the territory. `place` is where it was last reported; `length` is in metres."""

    number: str
    length: int
    loco: str
    place: str
    disabled: bool
