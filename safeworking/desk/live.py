"""What is live, as the public values."""

from safeworking.desk.values import Authority, Train
from safeworking.rules.records.state import State


def live_authorities(state: State) -> tuple[Authority, ...]:
    return tuple(
        Authority(
            id=each.id,
            kind=each.use.value,
            state=each.status.value,
            holder=each.party,
            start=str(each.limits.start),
            end=str(each.limits.end),
        )
        for each in state.authorities
    )


def live_trains(state: State) -> tuple[Train, ...]:
    return tuple(
        Train(number=t.number, length=t.length, loco=t.loco, place=str(t.place), disabled=t.disabled)
        for t in state.trains.values()
    )
