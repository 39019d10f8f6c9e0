from tests.support import rehearse


def described(*names):
    territory = rehearse("train 101 length 100 loco 81 at Birch")[0].territory
    on_the_valley = [each for each in territory.elements.values() if each.span.line == "Valley"]
    return territory.describe(tuple(each.span for each in on_the_valley if each.name not in names))


def test_track_with_no_gap_is_named_by_its_ends():
    assert described() == "everything from Alder yard to Elm Flat yard"


def test_a_gap_is_not_passed_over():
    assert described("the Birch-Cedar section") == (
        "Alder yard, the Alder-Birch section, Birch main and everything from Cedar yard to Elm Flat yard"
    )


def test_each_line_out_of_a_junction_is_named_to_its_own_end():
    territory = rehearse("train 101 length 100 loco 81 at Birch")[0].territory
    on_two_lines = tuple(span for span in territory.elements if span.line != "Quarry")

    assert territory.describe(on_two_lines) == (
        "everything from the Damson-Fir section to Gum yard and everything from Alder yard to Elm Flat yard"
    )
