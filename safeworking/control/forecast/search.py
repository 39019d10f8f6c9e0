"""Counting the effect downstream, by playing the day again with a decision made the other way."""

from collections.abc import Iterator

from safeworking.control.forecast.dispatch import play
from safeworking.control.forecast.situation import Forecast, Situation

# In orders played. It is not a time, so that the same railway always gets the same advice.
_EFFORT = 4_000
_MOST_TRIES = 12
# How far ahead a broken limit is worth heading off, and how many of the orders before it are reconsidered.
_FORESIGHT = 4 * 3600
_ORDERS_BACK = 3

# A train, its rival and a section; and whether the train gives way there.
_Choice = tuple[tuple[int, int, int], bool]


def best_forecast(situation: Situation, ahead: int) -> Forecast:
    """`ahead` is how many seconds of open decisions to reconsider."""
    best, tried = play(situation), set[_Choice]()
    given: dict[tuple[int, int, int], bool] = {}
    for _ in range(min(_MOST_TRIES, _EFFORT // max(1, len(best.moves)))):
        if (choice := next((each for each in _choices(situation, best, ahead) if each not in tried), None)) is None:
            break
        tried.add(choice)
        trial = given | dict([choice])
        if (other := play(situation, given=trial)).badness < best.badness:
            best, given = other, trial
    return best


def _choices(situation: Situation, best: Forecast, ahead: int) -> Iterator[_Choice]:
    for breach in (each for each in best.breaches if each.at <= situation.now + _FORESIGHT):
        yield breach.key, not breach.gives_way
        # Often it had to go because the loop was full, and one of the trains in it could have stayed further back.
        journeys = [each.journey for each in situation.runners]
        loop = journeys[breach.rival].stops[breach.rival_hop + 1].location
        earlier = [each for each in best.moves if each.depart <= breach.at and each.train != breach.rival]
        filling = [each.train for each in earlier if journeys[each.train].stops[each.at + 1].location == loop][-2:]
        for train in dict.fromkeys((*reversed(filling), breach.train)):
            for move in [each for each in earlier if each.train == train][: -_ORDERS_BACK - 1 : -1]:
                yield (train, breach.rival, journeys[train].hops[move.at].section), True
    yield from (
        (each.key, not each.gives_way) for each in best.contests if each.is_open and each.at <= situation.now + ahead
    )
