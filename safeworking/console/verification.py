"""Drawing a verification: progress while it runs, and then the evidence."""

from collections import Counter
from collections.abc import Iterator, Sequence

from rich.console import Console, RenderableType
from rich.progress import BarColumn, Progress, TaskID, TextColumn, TimeElapsedColumn
from rich.text import Text

from safeworking.console.style import ALARM, COMMAND, GOOD, QUIET, REFUSED, grid, plain, table
from safeworking.text import listed, printable
from safeworking.verification.findings import findings, firing_counts, margin_in_words, wordings_by_command
from safeworking.verification.plan import Job, Watcher
from safeworking.verification.results import Counterexample, Ending, Evidence, Knockout


class ProgressBars(Watcher):
    def __init__(self, console: Console) -> None:
        name, detail = (TextColumn(text, markup=False) for text in ("{task.description}", "{task.fields[detail]}"))
        done = TextColumn("{task.completed:.0f}/{task.total:.0f}")
        columns = (name, BarColumn(20), done, TimeElapsedColumn(), detail)
        self.bars = Progress(*columns, console=console, transient=True, disable=not console.is_terminal)
        self._tasks: dict[str, TaskID] = {}
        self._groups: dict[str, str] = {}

    def planned(self, jobs: Sequence[Job]) -> None:
        self._groups = {job.name: job.group for job in reversed(jobs)}
        for group, total in Counter(job.group for job in jobs).items():
            self._tasks[group] = self.bars.add_task(group, total=total, detail="")

    def counted(self, name: str, count: int) -> None:
        self.bars.update(self._tasks[self._groups[name]], detail=printable(f"{name}: {count:,}"))

    def finished(self, job: Job) -> None:
        self.bars.update(self._tasks[job.group], advance=1, detail="")


def draw_evidence(evidence: Evidence) -> Iterator[RenderableType]:
    for part in (_lemmas, _searches, _samples, _trials, _knockouts, _claims):
        for drawing in part(evidence):
            yield from (drawing, "")
    for found in evidence.counterexamples[:1]:
        yield from draw_counterexample(found, "Counterexample")


def draw_without(evidence: Evidence) -> Iterator[RenderableType]:
    for knockout in evidence.knockouts:
        yield from _without(knockout)


def _without(knockout: Knockout) -> Iterator[RenderableType]:
    heading = f"Without {listed(knockout.rules)}, in simulation only"
    if knockout.counterexample:
        yield from draw_counterexample(knockout.counterexample, f"{heading}. The shortest counterexample")
    else:
        yield plain(f"{heading}: no counterexample in {knockout.states:,} states ({knockout.ending}).", "bold")
    if knockout.consequence:
        yield from draw_counterexample(knockout.consequence, "Where it can lead on the track")
    if knockout.procedural:
        yield plain(f"It is procedural. {knockout.procedural} See {listed(knockout.scenarios[:3])}.")


def draw_counterexample(found: Counterexample, heading: str) -> Iterator[RenderableType]:
    yield plain(f"{heading} ({found.scope}):", "bold")
    rows = grid()
    for number, move in enumerate(found.moves, 1):
        aside = f"  <- the real desk: {move.shipped}" if found.without and move.shipped else ""
        said = plain(f"desk> {move.text}", COMMAND) if move.to_desk else plain(move.text)
        rows.add_row(f"{number:3}", Text.assemble(said, plain(aside, REFUSED)))
    yield rows
    yield plain(found.detail, ALARM)
    yield plain(f"That breaks the claim '{found.claim.id}': {found.claim.value}")
    yield ""


def _marked(text: object, good: bool) -> Text:
    return plain(text, GOOD if good else ALARM)


def _lemmas(evidence: Evidence) -> Iterator[RenderableType]:
    rows = table("Lemmas on the ledger, for all integers (CrossHair)", "Lemma", "Result")
    for lemma in evidence.lemmas:
        rows.add_row(plain(lemma.name.replace("_", " ")), _marked(lemma.outcome, lemma.ok))
    if evidence.lemmas:
        yield rows


def _searches(evidence: Evidence) -> Iterator[RenderableType]:
    rows = table("Breadth-first search of the desk and a physical world", "Scope", "Result", "States", "Steps", "Depth")
    for column in rows.columns[2:]:
        column.justify = "right"
    for each in evidence.searches:
        counts = (f"{count:,}" for count in (each.states, each.steps, each.depth))
        rows.add_row(plain(each.scope), _marked(each.ending, each.ending is Ending.EXHAUSTED), *counts)
    rows.add_row("All", "exhausted", f"{evidence.exhausted_states:,}", style="bold")
    if evidence.searches:
        yield rows


def _samples(evidence: Evidence) -> Iterator[RenderableType]:
    for each in evidence.samples:
        yield Text.assemble(
            plain(f"Sampling on {each.railways} (Hypothesis, seed {evidence.seed})", "bold"),
            f"\n{each.histories:,} histories and {each.steps:,} steps: {each.accepted:,} accepted, ",
            f"{each.compared:,} compared with the second model.\nTimes each rule fired: ",
            plain(", ".join(f"{id} {count}" for id, count in firing_counts(evidence).items()), QUIET),
        )


def _trials(evidence: Evidence) -> Iterator[RenderableType]:
    for each in evidence.trials:
        deeds = ", ".join(f"{deed} {count:,}" for deed, count in sorted(each.deeds.items()))
        yield Text.assemble(
            plain(f"Trials on {each.railways} (seed {evidence.seed})", "bold"),
            f"\n{each.trials:,} trials and {each.steps:,} steps, of which {each.lines:,} were lines put to the desk.",
            f"\nOn the track: {deeds or 'nothing'}.\n{margin_in_words(each)}",
        )
        rows = table("Lines accepted in the trials", "Command", "Times", "Of those, with each optional clause")
        rows.columns[0].no_wrap, rows.columns[1].justify = True, "right"
        for form, count, clauses in wordings_by_command(each):
            rows.add_row(plain(form), f"{count:,}", plain(clauses, QUIET))
        yield rows


def _knockouts(evidence: Evidence) -> Iterator[RenderableType]:
    rows = table("Each rule taken out in turn", "Rule", "Result", "Evidence")
    for each in evidence.knockouts:
        if found := each.counterexample:
            result, detail = "counterexample", f"breaks {found.claim.id} in {len(found.moves)} steps"
        else:
            result = "procedural" if each.accounted_for else "UNACCOUNTED"
            detail = f"{''.join(each.scenarios[:1])}; none in {each.states:,} states"
        rows.add_row(plain(each.rules[0]), _marked(result, each.accounted_for), plain(detail))
    if evidence.knockouts:
        yield rows


def _claims(evidence: Evidence) -> Iterator[RenderableType]:
    rows = table("Claims", "Claim", "Result", "Statement")
    rows.columns[0].no_wrap = rows.columns[1].no_wrap = True
    for each in findings(evidence):
        rows.add_row(plain(each.claim), _marked(each.status, each.holds), plain(each.statement))
    yield rows
