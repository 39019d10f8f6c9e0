"""Each claim with the evidence for it. The terminal, the JSON and the report all say this."""

from collections.abc import Iterator

from attrs import asdict, frozen

from safeworking.rules.catalogue import Rule
from safeworking.verification.claims import PHYSICAL, TRIED, SafetyClaim, Sometimes
from safeworking.verification.results import Ending, Evidence, Margin, Trials

NOT_COVERED = (
    "Untrue reports. The physical claims assume that each report and declaration reaching the desk is true, and is "
    "typed as it was said. That includes a length: `amend` corrects one body, and does not add up the parts of a "
    "train that was entered too short.",
    "What a train hits when it passes its limit, or rolls away. The desk can only raise an alarm when it is told. "
    "`rolled` always does so. Any other report does only if it could not be true of a train on its own track. A "
    "body that a runaway moves after it has been established needs a `rolled` of its own.",
    "Safety within a joint occupancy, which rests on pilots, restricted speed and agreed arrangements.",
    "Speeds and times, which the physical worlds do not model.",
    "Track beyond a boundary. A train that leaves at the end of a line is kept from workers on the way out, but "
    "not from other trains. At any other boundary, the desk does not know its way.",
    "Whether the territory file matches the ground, and whether the rules match the railway's rule book.",
    "The console, the printed forms, SQLite, Python and the machine. The first three have ordinary tests.",
    "Anything but the listed casts, for a claim that is proved within bounds. Other railways and shifts, however "
    "small, are only sampled.",
    "A mistake in the specification, for the model, which shares its rulings.",
)


@frozen
class Finding:
    claim: str
    statement: str
    status: str
    evidence: tuple[str, ...]

    @property
    def holds(self) -> bool:
        return self.status not in ("FALSE", "NOT ESTABLISHED")


def findings(evidence: Evidence) -> Iterator[Finding]:
    for claim in SafetyClaim if evidence.searches else _tried(evidence):
        broken = [each for each in evidence.counterexamples if each.claim is claim]
        support = tuple(_support(evidence, claim))
        if claim is SafetyClaim.MODEL and not any(each.compared for each in evidence.samples):
            yield Finding(claim.id, claim.value, "not compared", ("The model knows no rings or through junctions.",))
        elif broken:
            yield Finding(claim.id, claim.value, "FALSE", tuple(f"{each.scope}: {each.detail}" for each in broken))
        elif not support or (evidence.counterexamples and claim is not SafetyClaim.LEDGER):
            # A search stops at its first counterexample, so it says nothing of the other claims.
            yield Finding(claim.id, claim.value, "NOT ESTABLISHED", ())
        else:
            yield Finding(claim.id, claim.value, support[0][0], tuple(f"{level}: {text}" for level, text in support))
    for sometimes in evidence.expected:
        scopes = evidence.witnesses(sometimes)
        detail = f"in {', '.join(scopes)}" if scopes else "never seen"
        if missed := evidence.not_taken(sometimes):
            detail = f"never seen: {', '.join(missed)}"
        yield Finding(sometimes.id, sometimes.value, "reached" if scopes else "NOT ESTABLISHED", (detail,))


def _tried(evidence: Evidence) -> list[SafetyClaim]:
    broken = {each.claim for each in evidence.counterexamples}
    return [claim for claim in SafetyClaim if evidence.trials and (claim in TRIED or claim in broken)]


def _support(evidence: Evidence, claim: SafetyClaim) -> Iterator[tuple[str, str]]:
    """Strongest first. "Proved" is kept for the lemmas and for searches that were exhausted."""
    if claim is SafetyClaim.LEDGER:
        if evidence.lemmas and all(lemma.ok for lemma in evidence.lemmas):
            yield "proved", f"{sum(lemma.must_hold for lemma in evidence.lemmas)} lemmas, for all integers"
        return
    exhausted = [search for search in evidence.searches if search.ending is Ending.EXHAUSTED]
    if exhausted and claim not in (SafetyClaim.MODEL, SafetyClaim.TRUE_REPORT):
        scopes = f"{len(exhausted)} of {len(evidence.searches)} scopes"
        yield "proved within bounds", f"all {evidence.exhausted_states:,} states of {scopes}"
    steps = sum(each.compared if claim is SafetyClaim.MODEL else each.steps for each in evidence.samples)
    if steps and claim not in (*PHYSICAL, SafetyClaim.NO_DEAD_END, SafetyClaim.TRUE_REPORT):
        yield "sampled", f"{steps:,} steps on {evidence.samples[0].railways}, seed {evidence.seed}"
    for tried in evidence.trials if claim in TRIED else ():
        yield "sampled", f"{tried.trials:,} trials on {tried.railways}, seed {evidence.seed}"


def firing_counts(evidence: Evidence) -> dict[str, int]:
    """How often each rule that refuses or alarms did so in sampling."""
    speaking = (rule.id for rule in Rule if rule.code)
    return {id: sum(each.fired.get(id, 0) for each in evidence.samples) for id in speaking}


def margin_in_words(tried: Trials) -> str:
    margin = tried.margin
    if not margin.endings:
        return "No order ended in a way that could be measured."
    return (
        f"When {margin.endings:,} orders ended, their trains held {margin.metres_held / margin.metres_needed:.3f} "
        f"times the least track that the reports allowed. {margin.exact / margin.endings:.1%} held no element more."
    )


def wordings_by_command(tried: Trials) -> Iterator[tuple[str, int, str]]:
    """Each form, how often it was accepted, and how many of those had each optional clause."""
    for form, count in tried.accepted.items():
        if ": " not in form:
            given = (each.partition(": with ") for each in tried.accepted)
            clauses = (f"{c} {tried.accepted[f'{form}: with {c}']:,}" for name, _, c in given if name == form and c)
            yield form, count, ", ".join(clauses)


def as_json(evidence: Evidence, saved: list[str]) -> dict[str, object]:
    def plain(_: object, __: object, value: object) -> object:
        if isinstance(value, Margin):
            return value._asdict()
        return value.id if isinstance(value, SafetyClaim | Sometimes) else value

    left_out = ("survey", "taken", "expected")
    return {
        "ok": not evidence.shortfalls,
        "shortfalls": evidence.shortfalls,
        "claims": [asdict(each) for each in findings(evidence)],
        "exhausted_states": evidence.exhausted_states,
        **asdict(evidence, filter=lambda field, _: field.name not in left_out, value_serializer=plain),
        "saved": saved,
    }
