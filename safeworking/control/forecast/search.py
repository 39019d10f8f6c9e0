"""Counting the effect downstream: each near decision that the rules leave open is played out both ways."""

from safeworking.control.forecast.dispatch import play
from safeworking.control.forecast.situation import Forecast, Situation

# In orders played. It is not a time, so that the same railway always gets the same advice.
_EFFORT = 4_000
_MOST_TRIES = 8


def best_forecast(situation: Situation, ahead: int) -> Forecast:
    """`ahead` is how many seconds of decisions to reconsider."""
    best = play(situation)
    given: dict[tuple[int, int, int], bool] = {}
    tried = set()
    for _ in range(min(_MOST_TRIES, _EFFORT // max(1, len(best.moves)))):
        near = (each for each in best.contests if each.at <= situation.now + ahead and each.key not in tried)
        if (contest := next((each for each in near if each.is_open), None)) is None:
            break
        tried.add(contest.key)
        trial = given | {contest.key: not contest.gives_way}
        if (other := play(situation, given=trial)).badness < best.badness:
            best, given = other, trial
    return best
