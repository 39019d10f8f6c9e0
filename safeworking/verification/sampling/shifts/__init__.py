"""Making up the next line of a shift. Most lines are sensible; the rest are one slip away from it."""

from safeworking.verification.sampling.shifts.shift import Shift

__all__ = ["Shift"]
