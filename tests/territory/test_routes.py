import pytest
from hypothesis import given
from hypothesis import strategies as st

from safeworking.territory.corridors import leading_into
from safeworking.territory.layout import lay_out
from safeworking.territory.loading import load_territory
from safeworking.territory.places import Km, Named, Part, PlaceError, Trouble, candidates
from safeworking.territory.planning import one_way, stretch
from safeworking.territory.survey import Entry, LineSurvey, Survey
from safeworking.territory.track import Road, Span, across_all_roads, overlaps
from safeworking.verification.sampling.railways import railways
from tests.support import SPECS, VALLEY

spans = st.builds(
    lambda line, start, length, road: Span(line, start, start + length, road),
    st.sampled_from("AB"),
    st.integers(0, 9),
    st.integers(1, 5),
    st.sampled_from(Road),
)


@given(spans, spans)
def test_overlap_means_a_shared_metre_of_some_road(a, b):
    def metres(span):
        roads = (Road.MAIN, Road.LOOP) if span.road is Road.ALL else (span.road,)
        return {(span.line, road, metre) for road in roads for metre in range(span.start, span.end)}

    assert overlaps(a, b) == bool(metres(a) & metres(b))


def names(territory, start, to, *via):
    limits = one_way(territory, candidates(territory, start)[0], to, via)
    return [territory.elements[span].name for span in limits.route.elements]


def test_a_route_takes_the_main_road_unless_told():
    assert "Cedar main" in names(VALLEY, Named("Birch"), Named("Fir"))
    by_loop = names(VALLEY, Named("Birch"), Named("Fir"), Named("cedar", Part.LOOP))
    assert "Cedar loop" in by_loop and "Cedar main" not in by_loop


def test_a_km_on_a_boundary_takes_nothing_beyond_it():
    assert names(VALLEY, Named("Birch"), Km(29300)) == ["Birch main", "the Birch-Cedar section"]
    assert names(VALLEY, Named("Birch"), Km(29301))[-1] == "Cedar Up throat"


@pytest.mark.parametrize(
    ("territory", "start", "to", "choices"),
    [
        ("two-ways.toml", Named("Alder", Part.MAIN), Named("Elm", Part.MAIN), "Add via Cedar main or via Fir main."),
        ("valley.toml", Named("Birch"), Km(45000), "Say km 45.000 on Valley or km 45.000 on Ridge."),
        ("valley.toml", Named("Birch"), Km(30000), "Say Cedar main or Cedar loop."),
    ],
)
def test_an_ambiguous_route_names_the_choices(territory, start, to, choices):
    with pytest.raises(PlaceError) as raised:
        names(load_territory(SPECS / territory), start, to)
    assert raised.value.advice == choices


@pytest.mark.parametrize(
    ("start", "to", "track"),
    [
        (Named("Birch"), Named("Cedar"), [("Valley", 20500, 29300)]),
        (Named("Cedar"), Named("Alder"), [("Valley", 10800, 29300)]),
        (Named("Birch"), Named("Cedar", Part.LOOP), [("Valley", 20500, 30400)]),
        (Named("Cedar"), Km(30300), [("Valley", 30300, 30700)]),
        (Named("Alder"), Km(9400), [("Valley", 9200, 9400)]),
        (Named("Cedar"), Named("Fir"), [("Ridge", 40600, 47500), ("Valley", 30700, 40600)]),
        (Km(99900), Km(101000), [("Quarry", 100700, 101000), ("Valley", 29300, 30100)]),
    ],
)
def test_a_stretch_is_exact_metres_across_all_roads(start, to, track):
    assert across_all_roads(stretch(VALLEY, start, to, ()).route.pieces) == tuple(Span(*each) for each in track)


def test_a_very_long_line_is_routed():
    line = LineSurvey("L", tuple(Entry(f"P{n}", n * 3000, loop=500) for n in range(2000)))
    territory = lay_out(Survey("T", "UTC", (line,)))
    assert len(names(territory, Named("P0", Part.MAIN), Named("P1999", Part.LOOP))) == 1999 * 4 + 1


def test_a_mesh_of_lines_is_refused_without_listing_every_route():
    main = LineSurvey("L", tuple(Entry(f"P{n}", n * 3000) for n in range(41)))
    bypasses = [
        LineSurvey(f"B{n}", (Entry(f"P{n}", 0, joins="down"), Entry(f"P{n + 1}", 4000, joins="up"))) for n in range(40)
    ]
    with pytest.raises(PlaceError) as raised:
        names(lay_out(Survey("T", "UTC", (main, *bypasses))), Named("P0"), Named("P40"))
    assert raised.value.trouble is Trouble.AMBIGUOUS_ROUTE


@given(railways(), st.sampled_from(["ring.toml", "two-ways.toml", "valley.toml"]))
def test_the_quick_test_of_direction_passes_every_leg_that_leads_there(survey, file):
    for territory in (lay_out(survey), load_territory(SPECS / file)):
        for leg in territory.links:
            beyond = [leg]
            for step in beyond:
                beyond += [each for each in territory.onward(step) if each not in beyond]
            assert all(leading_into(territory, [step.span])(leg) for step in beyond)
