"""The exceptions that reach a user. Each says where the fault is and what caused it."""


class SafeworkingError(Exception):
    """Something could not be read or recorded. `faults` holds one message for each cause."""

    def __init__(self, *faults: str) -> None:
        super().__init__("\n".join(faults))
        self.faults = faults


class InputError(SafeworkingError):
    """A territory, location list or scenario cannot be used."""


class JournalError(SafeworkingError):
    """The journal cannot be opened or written."""


class DamagedJournalError(JournalError):
    """It is a journal, but not as it was written."""
