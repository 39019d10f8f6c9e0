"""Where a session's lines come from: an officer's keyboard, or a pipe."""

import io
import sys
from collections.abc import Iterator
from threading import Event, Lock, Thread

from safeworking.console.answers import draw_alarm
from safeworking.console.session import Session
from safeworking.console.watch import WATCH_SECONDS, Watch
from safeworking.files.decoding import stream_lines
from safeworking.language.words import MAX_LINE
from safeworking.officer.completions import completions

PROMPT = "desk> "

try:
    import readline
except ImportError:  # Windows has none, and does its own line editing
    readline = None  # type: ignore[assignment]


def piped_lines() -> Iterator[str]:
    return stream_lines(sys.stdin.buffer if sys.stdin else io.BytesIO(), MAX_LINE)


def serve_pipe(session: Session) -> None:
    for line in piped_lines():
        if not session.take(line):
            return


def serve_keyboard(session: Session) -> None:
    closed, screen = Event(), Lock()
    watcher = Thread(target=_watch, args=(session, closed, screen), daemon=True)
    watcher.start()
    if readline:
        readline.set_completer_delims(" ")
        readline.set_completer(lambda text, index: [*completions(session.engine.state, text), None][index])
        readline.parse_and_bind("bind ^I rl_complete" if "libedit" in (readline.__doc__ or "") else "tab: complete")
    try:
        for line in typed_lines(PROMPT):
            with screen:
                if not session.take(line):
                    return
    finally:
        closed.set()
        watcher.join()


def typed_lines(prompt: str) -> Iterator[str]:
    while True:
        try:
            yield input(prompt)
        except KeyboardInterrupt:
            print("\nThat line is dropped. Type quit to close the desk.")
        except UnicodeDecodeError:
            print("That line is not in this terminal's encoding, and is dropped.")
        except EOFError:
            print()
            yield "quit"


def _watch(session: Session, closed: Event, screen: Lock) -> None:
    """An alarm, or another desk's change, must not wait for the officer's next command."""
    console, watch = session.console, Watch(session.engine)
    while not closed.wait(WATCH_SECONDS):
        with screen:
            told, raised, ring = watch.look()
            if told or raised:
                console.print()
                session.draw([*told, *(draw_alarm(alarm, console.width) for alarm in raised)])
                half_typed = readline.get_line_buffer() if readline else ""
                print(PROMPT + ("" if half_typed.endswith("\n") else half_typed), end="", flush=True)
            if ring:
                console.bell()
