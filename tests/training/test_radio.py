from safeworking.training.radio import call
from safeworking.verification.checks.checked_desk import read
from tests.support import rehearse


def test_vehicles_have_no_crew_to_speak_for_them():
    state, _ = rehearse("train 101 length 500 loco 81 at Birch\ndivide 101 at Birch length 100")
    for line, opening in (("parted VEH1 at Birch", "Vehicles VEH1 are in two"), ("position VEH1 at Birch", "I see")):
        speech = call(state, read(line))
        assert speech.speaker == "Track inspector"
        assert speech.words.startswith(opening)
    assert call(state, read("parted 101 at Birch")).speaker == "Crew of 101"
