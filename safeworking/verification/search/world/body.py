"""Where a train's vehicles are."""

from collections.abc import Collection, Iterator

from attrs import frozen

from safeworking.verification.search.world.rails import Rails, Step


@frozen(cache_hash=True)
class Body:
    """`steps` run from the tail to the leading end, which is `short` metres from the end of the last."""

    steps: tuple[Step, ...]
    length: int
    short: int = 0

    @classmethod
    def stopped_at(cls, rails: Rails, step: Step, length: int) -> "Body":
        steps = [step]
        while sum(map(rails.length, steps)) < length:
            steps.insert(0, rails.next[steps[0] ^ 1][0] ^ 1)
        return cls(tuple(steps), length)

    def turned(self, rails: Rails) -> "Body":
        """The same vehicles, led from the other end."""
        spare = sum(map(rails.length, self.steps)) - self.short - self.length
        return Body(tuple(step ^ 1 for step in reversed(self.steps)), self.length, spare)

    def moves(self, rails: Rails, allowed: Collection[Step]) -> Iterator["Body"]:
        """Either end going on to the next stopping point, by the steps allowed."""
        for body in (self, self.turned(rails)):
            if not body.short:
                onward = (step for step in rails.next[body.steps[-1]] if step in allowed)
                yield from (_drawn_up(rails, (*body.steps, step), body.length) for step in onward)
            elif body.steps[-1] in allowed:
                yield _drawn_up(rails, body.steps, body.length)

    def coupled(self, rails: Rails, other: "Body", allowed: Collection[Step]) -> Iterator["Body"]:
        """This train closing up to the other, if they are in neighbouring pieces and it may cover the gap."""
        for near in (self, self.turned(rails)):
            for far in (other, other.turned(rails)):
                clear = not near.short or near.steps[-1] in allowed
                clear &= not far.turned(rails).short or far.steps[0] in allowed
                if clear and far.steps[0] in rails.next[near.steps[-1]]:
                    yield _drawn_up(rails, near.steps + far.steps, near.length + far.length, far.short)

    def split(self, rails: Rails, front: int) -> Iterator[tuple["Body", "Body"]]:
        for cut in range(1, len(self.steps)):
            if sum(map(rails.length, self.steps[cut:])) - self.short == front < self.length:
                yield Body(self.steps[cut:], front, self.short), Body(self.steps[:cut], self.length - front)


def _drawn_up(rails: Rails, steps: tuple[Step, ...], length: int, short: int = 0) -> Body:
    while sum(map(rails.length, steps[1:])) >= length + short:
        steps = steps[1:]
    return Body(steps, length, short)
