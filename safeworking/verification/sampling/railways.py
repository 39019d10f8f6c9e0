"""Generated railways, with junctions, for sampling."""

from hypothesis import strategies as st

from safeworking.territory.survey import DEFAULT_TIMEZONE, Entry, LineSurvey, Survey

_NAMES = "Alder Birch Cedar Damson Elm Fir Gum Hazel Ironbark Jarrah Karri Larch Maple".split()  # noqa: SIM905


@st.composite
def railways(draw: st.DrawFn) -> Survey:
    """A main line and up to two branches. Some sections are shorter than a train, and lines may share kms."""
    names = iter(_NAMES)

    def locations(start: int, count: int, open_start: bool, open_end: bool) -> list[Entry]:
        entries, at = [], start
        for index in range(count):
            loop = draw(st.sampled_from([800, None, 400, 1200]))
            boundary = (open_start and index == 0) or (open_end and index == count - 1) or draw(st.integers(0, 9)) == 9
            entries.append(Entry(next(names), at, loop=loop, boundary=boundary))
            at += draw(st.sampled_from([6000, 2000, 9000]))
        return entries

    lines = [LineSurvey("Main", tuple(locations(10_000, draw(st.integers(3, 5)), True, True)))]
    for name in ("North", "South")[: draw(st.sampled_from([1, 2, 0]))]:
        junction = draw(st.sampled_from([entry.name for line in lines for entry in line.entries if not entry.joins]))
        start, leaves = draw(st.sampled_from([100_000, 12_000])), draw(st.booleans())
        end = draw(st.sampled_from(["down", "up"]))
        own = locations(start + 4000, draw(st.integers(1, 3)), not leaves, leaves)
        joint = Entry(junction, start if leaves else own[-1].km + 4000, joins="down" if end == "down" else "up")
        lines.append(LineSurvey(name, (joint, *own) if leaves else (*own, joint)))
    return Survey("Generated", DEFAULT_TIMEZONE, tuple(lines))
