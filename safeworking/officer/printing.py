"""Printable forms. The desk keeps only digests of codes, so a filled copy cannot show them."""

from datetime import datetime

from safeworking.language.forms import INSTRUCTIONS, code_label, form, title
from safeworking.pages import render
from safeworking.rules.procedure.issuing import code_names
from safeworking.rules.records.authorities import PREFIXES, Occupancy, Order
from safeworking.rules.records.codes import SECURITY, SUPPLEMENTARY
from safeworking.rules.records.lifecycle import Status
from safeworking.rules.records.state import State
from safeworking.rules.track.ledger import WORKS, Use

TRAINING = "/// TRAINING: NOT A LIVE RAILWAY ///"
BLANKS = {"order": Use.TRAIN_ORDER, **{PREFIXES[use].lower(): use for use in WORKS}}
_NOT_YET = "It permits nothing until it has been read back and authorised."
_ORDER = (
    "Kind of order, and number",
    "Train, locomotive, length",
    "From",
    "To",
    "Via",
    "With (authority)",
    "Assist (train)",
    "Speed",
    "Condition",
)
_WORK = (
    "Number",
    "Protection Officer",
    "From",
    "To",
    "Until",
    "Worksite",
    "Work",
    "Behind (train, its rear)",
    "Around (train)",
    "With (authority)",
)


def blank_page(use: Use) -> str:
    labels = (*_WORK, "Over (block)") if use in WORKS else (*_ORDER, "Over (block)", INSTRUCTIONS)
    codes = [SECURITY, SUPPLEMENTARY] if use in WORKS else [SECURITY, *[""] * 4]
    fields = [(label, "") for label in labels]
    return render(
        "form.html", heading=title(use), warning="", note=_NOT_YET, fields=fields, codes=map(code_label, codes)
    )


def filled_page(state: State, authority: Order | Occupancy, now: datetime, training: bool = False) -> str:
    printed = f"{now.astimezone(state.territory.zone):%Y-%m-%d %H:%M}"
    return render(
        "form.html",
        heading=title(authority.use),
        warning=TRAINING * training,
        note=f"{state.territory.name}. Printed {printed}. State of {authority.id} at that time: {authority.status}."
        + f" {_NOT_YET}" * (authority.status is not Status.IN_FORCE),
        fields=[(str(field.label), field.value) for field in form(state, authority, {}, now)],
        codes=map(code_label, code_names(state, authority)),
    )
