"""`safeworking learn`"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from safeworking import pages
from safeworking.cli.desk import has_a_screen
from safeworking.errors import InputError
from safeworking.text import printable

if TYPE_CHECKING:
    from safeworking.training.lesson import Lesson

Option = typer.Option


def learn(
    which: Annotated[
        str | None, typer.Argument(metavar="[LESSON]", help="A built-in name, or a scenario file.")
    ] = None,
    list_: Annotated[bool, Option("--list", help="Print one lesson or drill a line.")] = False,
    practise: Annotated[
        bool, Option("--practise", "--practice", help="Be the NCO, with callers who make mistakes.")
    ] = False,
    assess: Annotated[
        bool, Option("--assess", help="Practise with no narration, and write the marked result.")
    ] = False,
    without: Annotated[bool, Option("--without", help="Simulate a drill without the rule that stops it.")] = False,
    handout: Annotated[Path | None, Option(metavar="FILE.html", help="Write the lesson as one page.")] = None,
    seed: Annotated[int, Option(help="Chooses the callers' mistakes.")] = 1,
    trainee: Annotated[str, Option(metavar="NAME", help="Shown on the result.")] = "Trainee",
    result: Annotated[
        Path | None, Option(metavar="FILE.html", help="The result's name; the CSV goes beside it.")
    ] = None,
    plain: Annotated[bool, Option("--plain", help="Use the line console, not the full screen.")] = False,
) -> None:
    """Step through a lesson, or practise it. Nothing here touches a live desk."""
    from safeworking.console import classroom
    from safeworking.console.style import terminal
    from safeworking.training.lesson import listing, load_lesson
    from safeworking.training.without import require_playable, without_its_rule

    assess = assess or result is not None
    if list_ or (which is None and not (practise or assess or without or handout)):
        for name, kind, title in listing():
            print(f"{name:24} {kind:7} {title}")
        return
    if which is None or sum(map(bool, (practise or assess, without, handout))) > 1:
        raise InputError("Name one lesson, and at most one of --practise, --assess, --without and --handout.")
    lesson, console, screen = load_lesson(which), terminal(), has_a_screen() and not plain
    require_playable(lesson)
    if handout:
        pages.write(handout, classroom.handout(lesson))
        print(printable(f"Wrote {handout}."))
    elif without:
        for part in list(classroom.draw_consequence(lesson, without_its_rule(lesson), console.width)):
            console.print(part)
    elif practise or assess:
        _practise(lesson, seed, trainee, (result or _unused_name(lesson.name)) if assess else None, screen)
    elif screen:
        from safeworking.console.screen.classroom_apps import DemonstrationApp

        DemonstrationApp(lesson).run()
    else:
        classroom.demonstrate(lesson, console, _lines(""))


def _practise(lesson: "Lesson", seed: int, trainee: str, result: Path | None, screen: bool) -> None:
    from safeworking.console import classroom
    from safeworking.console.style import terminal
    from safeworking.training.marking import Assessment
    from safeworking.training.practice import Practice

    if result:
        pages.require_writable(result)
        if _is_taken(result):
            raise InputError(f"{result}: a result of that name is already here. Choose another name.")
    practice = Practice(lesson, seed, assessed=result is not None)
    if screen:
        from safeworking.console.screen.classroom_apps import PracticeApp

        PracticeApp(practice).run()
    else:
        classroom.practise(practice, terminal(), _lines(classroom.PROMPT))
    practice.give_up()
    practice.engine.close()
    assessment = Assessment(trainee, lesson.title, seed, practice.marks)
    print("\n".join(assessment.summary))
    if result:
        page, sheet = result.with_suffix(".html"), result.with_suffix(".csv")
        pages.write(page, assessment.as_html())
        # The mark tells a spreadsheet that the file is UTF-8.
        pages.write(sheet, assessment.as_csv(), "utf-8-sig")
        print(printable(f"Wrote {page} and {sheet}."))


def _unused_name(lesson: str) -> Path:
    names = (Path(f"result-{lesson}-{number}.html") for number in range(1, sys.maxsize))
    return next(path for path in names if not _is_taken(path))


def _is_taken(result: Path) -> bool:
    """One trainee's result must not replace another's."""
    return any(result.with_suffix(suffix).exists() for suffix in (".html", ".csv"))


def _lines(prompt: str) -> Iterator[str]:
    from safeworking.console.keyboard import piped_lines, typed_lines

    return typed_lines(prompt) if sys.stdin is not None and sys.stdin.isatty() else piped_lines()
