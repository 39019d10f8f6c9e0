"""An authority desk for single-line railways in Train Order territory.

The names here are the whole public API. Every other module may change between releases.
"""

from safeworking.desk.values import Alarm, Answer, Authority, Train
from safeworking.errors import InputError, JournalError, SafeworkingError
from safeworking.officer.api import Desk

__all__ = ["Alarm", "Answer", "Authority", "Desk", "InputError", "JournalError", "SafeworkingError", "Train"]
