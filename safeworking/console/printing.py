"""Printable forms. The desk keeps only digests of codes, so a filled copy cannot show them."""

from datetime import datetime

from safeworking.language.forms import INSTRUCTIONS, code_label, form, title
from safeworking.pages import render
from safeworking.rules.codes import SECURITY, SUPPLEMENTARY
from safeworking.rules.issuing import code_names
from safeworking.rules.ledger import WORKS, Use
from safeworking.rules.state import PREFIXES, Occupancy, Order, State

BLANKS = {"order": Use.TRAIN_ORDER, **{PREFIXES[use].lower(): use for use in WORKS}}
_ORDER = (
    "Kind of order, and number",
    "Train, locomotive, length",
    "From",
    "To",
    "Via",
    "With",
    "Assist",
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
    "Behind, and its rear",
    "Around",
    "With",
)


def blank_page(use: Use) -> str:
    labels = (*_WORK, "Over") if use in WORKS else (*_ORDER, "Over", INSTRUCTIONS)
    codes = [SECURITY, SUPPLEMENTARY] if use in WORKS else [SECURITY, *[""] * 4]
    fields, note = [(label, "") for label in labels], "It permits nothing until it has been read back and authorised."
    return render("form.html", heading=title(use), note=note, fields=fields, codes=map(code_label, codes))


def filled_page(state: State, authority: Order | Occupancy, now: datetime) -> str:
    printed = f"{now.astimezone(state.territory.zone):%Y-%m-%d %H:%M}"
    return render(
        "form.html",
        heading=title(authority.use),
        note=f"{state.territory.name}. Printed {printed}, when {authority.id} was {authority.status}.",
        fields=[(str(field.label), field.value) for field in form(state, authority, {}, now)],
        codes=map(code_label, code_names(state, authority)),
    )
