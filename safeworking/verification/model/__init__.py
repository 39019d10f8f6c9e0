"""A second statement of the rules, written from specs/ alone, to compare with the desk. It shares no code with it."""

from .desk import Model
from .verdict import Verdict

__all__ = ["Model", "Verdict"]
