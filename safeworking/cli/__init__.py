"""The `safeworking` command. Each subcommand imports what it needs only when it runs."""

import io
import sys

import typer

from safeworking.cli import (
    access,
    audit,
    backup,
    desk,
    form,
    graph,
    learn,
    log,
    machine,
    outlook,
    plan,
    priority,
    report,
    run,
    simulate,
    territory,
    timetable,
    verify,
)
from safeworking.cli.faults import BAD_INPUT, complain_of, hide_passwords
from safeworking.errors import SafeworkingError

app = typer.Typer(
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(desk.desk)
app.command()(run.run)
app.command()(form.form)
app.command()(machine.machine)
app.command()(learn.learn)
app.command()(verify.verify)
app.command()(log.log)
app.command()(audit.audit)
app.command()(backup.backup)
app.command()(priority.priority)
app.command()(plan.plan)
app.command()(outlook.outlook)
app.command()(graph.graph)
app.command()(simulate.simulate)
app.add_typer(timetable.app, name="timetable")
app.add_typer(access.app, name="access")
app.add_typer(report.app, name="report")
app.add_typer(territory.app, name="territory")


@app.callback(invoke_without_command=True)
def safeworking(
    context: typer.Context, version: bool = typer.Option(False, "--version", help="Print the version.")
) -> None:
    """An authority desk for single-line railways. With no command, it opens the desk."""
    if version:
        from importlib.metadata import version as installed

        print(f"safeworking {installed('safeworking')}")
        raise typer.Exit
    if context.invoked_subcommand is None:
        desk.desk()


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    hide_passwords(sys.argv[1:])
    try:
        app(prog_name="safeworking")
    except SafeworkingError as error:
        complain_of(error)
        sys.exit(BAD_INPUT)
