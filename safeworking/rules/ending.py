"""The evidence that every kind of authority needs before it ends."""

from safeworking.rules.catalogue import Rule
from safeworking.rules.codes import SECURITY, quoted
from safeworking.rules.lookup import refuse
from safeworking.rules.refusal import Refusal
from safeworking.rules.state import Authority


def require_security_code(authority: Authority, code: str | None) -> Refusal | None:
    """Only the holder can give up the holder's protection."""
    if quoted(authority.seals, SECURITY, code):
        return None
    cause = f"{'That is not' if code else 'This needs'} the security code of {authority.id}."
    advice = f"Ask {authority.party} to read it from the form, and add: code CODE."
    return refuse(authority, Rule.SECURITY_CODE, cause, advice)


def require_told(authority: Authority, told: bool) -> Refusal | None:
    if told:
        return None
    cause = f"Those affected have not been told that {authority.id} will end."
    return refuse(authority, Rule.TOLD, cause, f"Tell {authority.party} and anyone else affected, then add: told.")
