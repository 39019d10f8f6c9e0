"""What is claimed of the desk."""

from enum import Enum

from attrs import frozen


class SafetyClaim(Enum):
    LEDGER = (
        "The ledger never holds two claims on one metre, unless they are one train's or a listed joint is recorded."
    )
    EXCLUSIVE = "No two claims share track, except by a listed joint occupancy whose conditions were met."
    READ_BACK = "Nothing comes into force without a read-back that matched it."
    EVIDENCE = "An authority ends or changes hands, or track is freed, only on the evidence that its rule asks for."
    HELD = "Every vehicle is on track that is held for it or closed, and every authority holds its limits."
    RESERVATION = "A disabled train's reservation admits only what the rules list, and shrinks only when it ends."
    CLOSED = "Nothing is granted over track that an overrun has closed."
    AGREED = "Nothing is issued in a control area unless the desk for that area has agreed."
    REFUSAL_INERT = "A refusal changes no claim and no authority."
    REPLAY = "Replaying the recorded events gives the same state."
    NO_FAULT = "No rule raises an exception."
    NO_DEAD_END = "From every state, there are commands that bring the desk back to an empty railway."
    NO_COLLISION = (
        "If crews keep to what they read back and report truthfully, no two trains meet, whatever authority is "
        "requested."
    )
    SAFE_WORKSITE = "On the same terms, no train or second party enters a worksite outside an agreed joint occupancy."
    TRUE_REPORT = (
        "A true report raises no false alarm. It is refused only if its words fit two places, or by a rule that its "
        "maker knows to apply."
    )
    MODEL = "The kernel gives the same verdicts, and holds the same track, as a second model of the specification."

    @property
    def id(self) -> str:
        return self.name.lower().replace("_", "-")


# Stands in for a state, among the lifecycle edges that a search took, to note a kind of event.
EVENT = "event"
ALL_CLAIMS = tuple(SafetyClaim)
PHYSICAL = (SafetyClaim.NO_COLLISION, SafetyClaim.SAFE_WORKSITE)
TRIED = (SafetyClaim.HELD, SafetyClaim.NO_FAULT, *PHYSICAL, SafetyClaim.TRUE_REPORT)


class Sometimes(Enum):
    """A desk that refused everything would keep every claim above. It would fail these."""

    CROSS = "Two opposing trains stand side by side at a loop, each with an order onward."
    RECOVERY = "A failed train is coupled to a rescuer and hauled away."
    WORK_TRAIN = "A work train moves inside a TOA while its workers are on the track."
    RUN_THROUGH = "A train runs past the limit of its order on the next one."
    LIFECYCLE = "Every edge of every lifecycle is taken."
    EVENTS = (
        "Every kind of event occurs, except those that only time, a refusal, a new officer or a new territory brings."
    )

    @property
    def id(self) -> str:
        return self.name.lower().replace("_", "-")


@frozen
class Breach:
    claim: SafetyClaim
    detail: str
