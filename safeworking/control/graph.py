"""The time-distance graph."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

from attrs import frozen
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Rectangle

from safeworking.control.plan.changes import Window
from safeworking.control.plan.clashes import Clash, taken_by
from safeworking.control.plan.paths import TrainPath, ends_of, section_between
from safeworking.control.priority.networks import TrainClass
from safeworking.control.running.progress import Progress
from safeworking.control.running.sightings import Holding, Stay
from safeworking.files.export import replacing
from safeworking.rules.track.ledger import WORKS, Use
from safeworking.territory.layout import Line, Territory
from safeworking.territory.survey import Stop
from safeworking.territory.track import Span
from safeworking.text import printable

Style = dict[Any, Any]

FORMATS = ("svg", "png", "pdf")
# Told apart by those who cannot tell red from green.
_COLOURS = {"Passenger": "#0072b2", "Express freight": "#d55e00", "Freight": "#007a59", "Other": "#6b4c9a"}
_STYLE: Style = {"font.size": 8, "text.parse_math": False, "svg.fonttype": "none", "hatch.linewidth": 0.5}
_ORDER: Style = {"facecolor": "#f0e442", "alpha": 0.3, "linewidth": 0}
_WORK: Style = {"facecolor": "#e8e8e8", "edgecolor": "#444444", "hatch": "xx", "linewidth": 0.6}
_POSSESSION: Style = {"facecolor": "#f4f4f4", "edgecolor": "#888888", "hatch": "//", "linewidth": 0.6}
_CONFLICT: Style = {
    "marker": "o",
    "markersize": 7,
    "markerfacecolor": "none",
    "markeredgecolor": "#c00000",
    "linestyle": "",
}
_WAIT: Style = {"color": "#c00000", "linewidth": 3, "marker": "|", "markersize": 7}
_FAILED: Style = {"color": "#c00000", "marker": "X", "markersize": 9, "linestyle": ""}
# Distance is to scale, except that a short section is stretched so that the names do not collide.
_INCHES_A_KM, _LEAST_INCHES = 0.008, 0.17
_WIDTH, _LEAST_PANEL = 16.5, 2


@frozen
class Mark:
    """A predicted wait, or with no `until`, a train that has failed."""

    span: Span
    metre: int | None
    at: int
    until: int | None
    label: str


@frozen
class Picture:
    territory: Territory
    title: str
    start: int
    end: int
    running: Sequence[Progress]
    windows: Sequence[Window] = ()
    clashes: Sequence[Clash] = ()
    holdings: Sequence[Holding] = ()
    # Trains that were on the line with no path.
    unplanned: Sequence[Stay] = ()
    # The last moment that the journal speaks for.
    now: int | None = None
    marks: Sequence[Mark] = ()


def draw_graph(picture: Picture, lines: Sequence[Line], path: Path) -> None:
    with replacing(path, FORMATS) as draft, rc_context(_STYLE):
        panels = [_Panel(picture, line) for line in lines]
        heights = [panel.height + 0.3 for panel in panels]
        figure = Figure(figsize=(_WIDTH, min(120, sum(heights) + 0.55 * len(panels) + 0.9)), layout="constrained")
        for panel, [axes] in zip(
            panels, figure.subplots(len(panels), squeeze=False, height_ratios=heights), strict=True
        ):
            panel.draw(axes)
        figure.suptitle(printable(picture.title), x=0.01, ha="left", fontsize=13, fontweight="bold")
        figure.legend(handles=list(_key()), loc="outside lower center", ncols=11, frameon=False, fontsize=9)
        figure.savefig(draft, dpi=130, format=path.suffix[1:].lower())


def _group(kind: TrainClass) -> str:
    if kind.is_passenger:
        return "Passenger"
    return "Express freight" if kind is TrainClass.EXPRESS_FREIGHT else "Freight" if kind.is_freight else "Other"


def _key() -> Iterator[Line2D | Patch]:
    yield from (Line2D([], [], color=colour, linewidth=3, label=name) for name, colour in _COLOURS.items())
    yield Line2D([], [], color="black", linewidth=0.9, linestyle="--", label="Planned")
    yield Line2D([], [], color="black", linewidth=1.8, label="Actual")
    for style, label in ((_ORDER, "Order"), (_WORK, "TOA, LPA, TWA or block"), (_POSSESSION, "Planned possession")):
        yield Patch(label=label, **style)
    yield Line2D([], [], label="Conflict", **_CONFLICT)
    yield Line2D([], [], label="Predicted wait", **_WAIT)


def _stops_in_use(picture: Picture, line: Line) -> Sequence[Stop]:
    """From the first to the last that anything touches, or all if nothing does."""
    territory = picture.territory
    names = {each.location for progress in picture.running for each in progress.path.timings}
    names |= {name for each in picture.windows for name in (each.start, each.end)}
    spans = [*(span for each in picture.holdings for span in each.tracks[0][1]), *(each.span for each in picture.marks)]
    for span in territory.elements_under(spans):
        names |= {name} if (name := territory.elements[span].location) else {*ends_of(territory, span)}
    used = [index for index, stop in enumerate(line.stops) if stop.home.name in names]
    return line.stops[used[0] : used[-1] + 1] if len(used) > 1 else line.stops


class _Panel:
    """One line, with Down running down the page."""

    def __init__(self, picture: Picture, line: Line) -> None:
        self.picture, self.line, self.territory = picture, line, picture.territory
        self.stops = _stops_in_use(picture, line)
        scale = max(_INCHES_A_KM, _LEAST_PANEL / ((self.stops[-1].km - self.stops[0].km) / 1000))
        self.levels = {line.stops[0].home.name: 0.0}
        for a, b in pairwise(line.stops):
            self.levels[b.home.name] = self.levels[a.home.name] + max(_LEAST_INCHES, (b.km - a.km) / 1000 * scale)
        self.top, self.bottom = (self.levels[self.stops[end].home.name] for end in (0, -1))
        self.height = self.bottom - self.top
        self.labels: list[tuple[float, float]] = []

    def draw(self, axes: Axes) -> None:
        picture, self.axes = self.picture, axes
        self._frame()
        for window in picture.windows:
            self._box(
                taken_by(self.territory, window.start, window.end),
                window.opens,
                window.closes,
                window.name,
                _POSSESSION,
            )
        for each in picture.holdings:
            work, end = each.use in (*WORKS, Use.BLOCK), each.end or picture.now or picture.end
            for (start, track), (until, _) in pairwise([*each.tracks, (end, ())]):
                if work or each.use is Use.SHUNT_ORDER or any(span in self.line.sections for span in track):
                    self._box(track, start, until, each.id * work, _WORK if work else _ORDER)
        for spot in filter(None, map(self._spot_of, picture.clashes)):
            axes.plot(*spot, zorder=4.5, markeredgewidth=1.3, **_CONFLICT)
            self.labels.append(spot)
        for progress in picture.running:
            self._train(progress)
        for stay in picture.unplanned:
            seen = [(s.at, level) for s in stay.sightings if (level := self._level(s.span, s.metre)) is not None]
            self._trace(seen, stay.train, _COLOURS["Other"], linewidth=1.8)
        for mark in picture.marks:
            if (level := self._level(mark.span, mark.metre)) is not None:
                axes.plot([mark.at, mark.until or mark.at], [level] * 2, zorder=6, **(_WAIT if mark.until else _FAILED))
                self._write(mark.until or mark.at, level, f"  {mark.label}", color="#c00000", va="bottom")
        if picture.now and picture.now < picture.end:
            axes.axvline(picture.now, color="black", linewidth=0.8, linestyle=":")

    def _frame(self) -> None:
        axes, picture, levels = self.axes, self.picture, [self.levels[each.home.name] for each in self.stops]
        axes.set(xlim=(picture.start, picture.end), ylim=(self.bottom + 0.15, self.top - 0.15), autoscale_on=False)
        axes.set_title(printable(f"{self.line.name} line"), loc="left", fontsize=10, fontweight="bold")
        hours = range(picture.start - picture.start % 900, picture.end + 1, 900)
        local = {at: datetime.fromtimestamp(at, self.territory.zone) for at in hours if at >= picture.start}
        whole = [at for at, time in local.items() if time.minute == 0]
        axes.set_xticks(whole, [f"{local[at]:%H:%M}" for at in whole])
        axes.set_xticks(
            [at for at, time in local.items() if time.minute % (30 if len(whole) > 12 else 15) == 0], minor=True
        )
        axes.set_yticks(levels, [printable(f"{s.home.name}  {s.km / 1000:.0f}") for s in self.stops])
        loops = axes.secondary_yaxis("right")
        loops.set_yticks(levels, [f"{s.home.loop} m" if s.home.loop else "no loop" for s in self.stops])
        loops.tick_params(length=0, labelcolor="#555555", labelsize=7)
        axes.grid(axis="x", color="#d0d0d0", linewidth=0.6)
        axes.grid(axis="x", which="minor", color="#eeeeee", linewidth=0.5)
        axes.set_axisbelow(True)
        for stop in self.stops:
            axes.axhline(
                self.levels[stop.home.name],
                color="#b0b0b0",
                linewidth=0.6,
                linestyle="-" if stop.home.loop else ":",
                zorder=1,
            )

    def _spot_of(self, clash: Clash) -> tuple[float, float] | None:
        """On the later train's line: for opposing trains, where the two lines cross."""
        if clash.where not in self.line.sections:
            level = self._level(clash.where, None)
            return None if level is None else (clash.at, level)
        ends = set(ends_of(self.territory, clash.where))
        hops = (
            hop for path in clash.paths for hop in pairwise(path.timings) if {each.location for each in hop} == ends
        )
        *others, (a, b) = (hop for hop in hops if hop[0].depart <= clash.at <= hop[1].arrive)
        run = max(1, b.arrive - a.depart)
        at = (clash.at + min(hop[1].arrive for hop in (*others, (a, b)))) / 2
        if clash.kind == "opposing":
            c, d = others[0]
            other = max(1, d.arrive - c.depart)
            at = (run * other + a.depart * other + c.depart * run) / (run + other)
        return at, self.levels[a.location] + (self.levels[b.location] - self.levels[a.location]) * (at - a.depart) / run

    def _train(self, progress: Progress) -> None:
        path, colour = progress.path, _COLOURS[_group(progress.path.kind)]
        planned = [(index, at) for index, each in enumerate(path.timings) for at in (each.arrive, each.depart)]
        actual = sorted([*progress.arrivals.items(), *progress.departures.items()])
        actual = [(index, at) for index, at in actual if at <= (self.picture.now or at)]
        label = path.train
        for points, style in ((actual, {"linewidth": 1.8}), (planned, {"linewidth": 0.9, "linestyle": "--"})):
            for stretch in self._on_this_line(path, points):
                self._trace(stretch, label, colour, **style)
                label = "" if points is actual else label

    def _on_this_line(self, path: TrainPath, points: list[tuple[int, int]]) -> Iterator[list[tuple[int, float]]]:
        """A junction is on two lines, so a train is drawn only where it uses one of this line's sections."""
        names = [each.location for each in path.timings]
        used = [section_between(self.territory, a, b) in self.line.sections for a, b in pairwise(names)]
        for here, group in groupby(points, key=lambda point: any(used[max(0, point[0] - 1) : point[0] + 1])):
            if here and len(stretch := [(at, self.levels[names[index]]) for index, at in group]) > 1:
                yield stretch

    def _trace(self, points: list[tuple[int, float]], label: str, colour: str, **style: Any) -> None:
        self.axes.plot([at for at, _ in points], [level for _, level in points], color=colour, zorder=4, **style)
        picture, scale = self.picture, (_WIDTH - 2) / (self.picture.end - self.picture.start)
        spots = [
            (a + (b - a) * share, low + (high - low) * share)
            for (a, low), (b, high) in pairwise(points)
            for share in (0.3, 0.7)
            if low != high and picture.start + 0.2 / scale < a + (b - a) * share < picture.end - 0.2 / scale
        ]

        def room(spot: tuple[float, float]) -> float:
            """In widths of a label, to the nearest other. Any clear spot will do, so the earliest is taken."""
            return min([1, *(max(abs(spot[0] - x) * scale / 0.42, abs(spot[1] - y) / 0.15) for x, y in self.labels)])

        if label and spots:
            self.labels.append(spot := max(spots, key=room))
            self._write(*spot, label, color=colour, fontweight="bold", ha="center", va="center")

    def _box(self, track: Iterable[Span], start: int, end: int, label: str, style: Style) -> None:
        levels = [level for span in track for level in self._levels_of(span)]
        if levels and start < self.picture.end and end > self.picture.start:
            low, high = min(levels), max(max(levels), min(levels) + 0.04)
            self.axes.add_patch(Rectangle((start, low), end - start, high - low, zorder=2, **style))
            middle = (max(start, self.picture.start) + min(end, self.picture.end)) / 2
            if label:
                self.labels.append((middle, (low + high) / 2))
                self._write(middle, (low + high) / 2, label, ha="center", va="center")

    def _write(self, x: float, y: float, text: str, **style: Any) -> None:
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6, "alpha": 0.85}
        self.axes.text(x, y, printable(text), zorder=5, clip_on=True, bbox=backing, **style)

    def _levels_of(self, span: Span) -> Iterator[float]:
        for element in self.territory.elements_under([span]):
            for metre in (max(span.start, element.start), min(span.end, element.end)):
                if (level := self._level(element, metre)) is not None:
                    yield level

    def _level(self, span: Span, metre: int | None) -> float | None:
        if span not in self.line.sections:
            elements = (self.territory.elements[each] for each in self.territory.elements_under([span]))
            return next((self.levels.get(each.location or "") for each in elements), None)
        up, down = (self.levels[name] for name in ends_of(self.territory, span))
        return up + (down - up) * (0.5 if metre is None else (metre - span.start) / span.length)
