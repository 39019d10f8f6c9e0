"""Drawing what an officer has asked to look at."""

from collections.abc import Iterable

from rich.console import RenderableType

from safeworking.console.answers import draw_form, draw_rows
from safeworking.console.board import draw_board
from safeworking.console.diagram import draw_diagram, in_use
from safeworking.console.reference import draw_help, draw_locations, draw_usage
from safeworking.console.sheets import draw_sheets
from safeworking.console.style import plain
from safeworking.officer.views import Board, Diagram, Help, Locations, Outlook, Shown, View


def draw_view(view: View, width: int) -> Iterable[RenderableType]:
    match view:
        case Board():
            return draw_board(view.state, view.now, width)
        case Diagram() if view.around:
            return draw_diagram(view.state, width, view.beside().__contains__)
        case Diagram():
            return draw_diagram(view.state, width, (lambda _: True) if view.is_whole else in_use(view.state))
        case Shown():
            return [*([draw_form(view.form, width)] if view.form else []), plain(view.remark), draw_rows(view.progress)]
        case Help():
            return draw_usage(view.usage) if view.usage else draw_help()
        case Locations():
            return draw_locations(view.territory)
        case Outlook():
            return draw_sheets(view.sheets, width)
    return [plain(line) for line in view.lines()]
