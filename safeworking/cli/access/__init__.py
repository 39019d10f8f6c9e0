"""`safeworking access`"""

import typer

from safeworking.cli.access import applications, incidents, registers, trains

app = typer.Typer(
    help="Applications, entitlements, consists, incidents and disputes.", no_args_is_help=True, rich_markup_mode=None
)
for group in (registers, applications, trains, incidents):
    app.add_typer(group.app)
