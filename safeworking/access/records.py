"""What access management files in the journal. Times are seconds since 1970."""

from collections.abc import Mapping
from datetime import date

from attrs import field, frozen

from safeworking.access.processes import Process
from safeworking.control.plan.changes import Notice, Possession
from safeworking.control.priority.networks import Cause
from safeworking.control.timetable.services import Service


@frozen
class Application:
    id: str
    received: int
    process: Process
    change: Notice
    # The rest of RIC's Annexure 1, as given.
    details: Mapping[str, str] = field(factory=dict)
    # Why it is late, if it is.
    late: str = ""


@frozen
class Step:
    """A step in an application's lifecycle."""

    id: str
    at: int
    trigger: str
    note: str = ""
    alternative: Service | None = None


@frozen
class Entitlement:
    """To so many paths a week between two locations, counting both directions."""

    operator: str
    start: str
    end: str
    paths: int
    # The minutes of lateness that its agreement allows.
    agreed_range: int | None = None


@frozen
class Operator:
    name: str
    accredited_until: date | None = None
    agreement_until: date | None = None
    rollingstock: bool = False
    interface_plan: bool = False
    contact: str = ""


@frozen
class SpecialEvent:
    occasion: Possession


@frozen
class Vehicle:
    number: str
    classification: str
    kilograms: int
    millimetres: int | None = None
    origin: str = ""
    destination: str = ""
    goods: str = ""
    passengers: bool = False
    # Class, UN number and quantity.
    dangerous: tuple[str, ...] = ()


@frozen
class Consist:
    operator: str
    train: str
    day: date
    origin: str
    destination: str
    count: int
    kilograms: int
    length: int
    locomotives: tuple[str, ...]
    vehicles: tuple[Vehicle, ...] = ()
    capacity: int | None = None
    crew: str = ""
    received: int = 0
    # Where it was revised, if that was on the way.
    revised_at: str = ""


@frozen
class Incident:
    id: str
    at: int
    start: str
    end: str
    cause: Cause
    description: str
    until: int | None = None
    # For a below-rail fault: track, overhead, signals and so on.
    fault: str = ""
    failed: str = ""


@frozen
class Dispute:
    id: str
    received: date
    operator: str
    # The order that carried out the decision, and what was recorded of it.
    order: str
    decision: str
    complaint: str


@frozen
class Reply:
    id: str
    day: date
    text: str


KINDS = (Application, Step, Entitlement, Operator, SpecialEvent, Consist, Incident, Dispute, Reply)
