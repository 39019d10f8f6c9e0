"""`safeworking audit`"""

import json as json_format
import re
from contextlib import closing
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking.cli.faults import FAILED, complain
from safeworking.errors import DamagedJournalError, InputError
from safeworking.text import excerpt

if TYPE_CHECKING:
    pass

from safeworking.cli.journals import Same, Source, opened


def audit(
    journal: Source = None,
    head: Annotated[
        str | None, typer.Option(metavar="DIGEST", help="A head digest noted earlier, which must still be there.")
    ] = None,
    json: Annotated[bool, typer.Option("--json", help="Print the result as JSON.")] = False,
    same: Same = None,
) -> None:
    """Check a journal's chain, replay it, and check the invariants at each step."""
    from safeworking.console.record import counting
    from safeworking.journal.entry import Head
    from safeworking.verification.audit import Audit
    from safeworking.verification.audit import audit as check

    if head is not None and not re.fullmatch(r"[0-9a-f]{64}", head := head.strip().lower()):
        raise InputError(f"--head: {excerpt(head)} is not a digest. Give all 64 characters, as audit printed them.")
    try:
        with closing(opened(journal or same)) as record, counting("Auditing", record.head().number) as progress:
            found = check(record, head, progress)
    except DamagedJournalError as error:
        found = Audit(Head(), str(error))
    if json:
        result = {"ok": not found.fault, "entries": found.head.number, "head": found.head.digest, "fault": found.fault}
        print(json_format.dumps(result | {"refusals": found.refusals, "overrides": found.overrides}))
    elif found.fault:
        complain(found.fault)
        print("The audit FAILED." + f" Entries up to {found.head.number:,} are sound." * bool(found.head.number))
    else:
        print(f"The audit passed: {found.head.number:,} entries, the last at {found.head.at}.")
        print(f"Refusals: {found.refusals:,}. Overrides of codes: {found.overrides:,}.")
        print(f"The digest noted earlier is that of entry {found.noted_at}.\n" * bool(head), end="")
        print(f"Head digest: {found.head.digest}")
    if found.fault:
        raise typer.Exit(FAILED)
