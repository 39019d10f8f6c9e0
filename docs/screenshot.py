"""Take the README's picture from the real desk: python docs/screenshot.py [FILE.svg [COLUMNS ROWS]]"""

import asyncio
import re
import sys
from pathlib import Path

from safeworking.console.screen.desk_app import DeskApp
from safeworking.officer.scenarios.rehearsal import Rehearsal
from safeworking.officer.scenarios.script import parse_script

MORNING = """
train 8831 length 1100 loco 8147 at Orange-East-Fork main
train 8832 length 900 loco 4852 at Pinecliffe main
train 7701 length 300 loco 4701 at Bumberry loop
train 4SP1 length 1750 loco NR12 at Goobang-Junction main
train WT27 length 200 loco XP2004 at Wellington main
order 8831 to Molong loop
grant TO1
report TO1 clear Orange-East-Fork code @TO1.Orange-East-Fork
toa PO-1 from Bumberry to Cookamidgera until 12:00 worksite 415 416 work "ballast"
grant TOA1
work 7701 from Bumberry loop to km 420 with TOA1 code @TOA1.supplementary pilot PO-1
grant WTO1
order 4SP1 to Kiacatoo loop
grant TO2
order WT27 to Dubbo main
time 07:40
restrict Bogan-Gate to Yarrabandai speed 40 reason "wet formation" => alarm RESTRICTION_NOT_ADVISED
"""


async def take(path: Path, size: tuple[int, int]) -> None:
    rehearsal = Rehearsal(parse_script(MORNING, "screenshot"))
    for step in rehearsal.script.steps:
        if failure := rehearsal.take(step).failure:
            sys.exit(f"{step.text}: {failure}")
    app = DeskApp(rehearsal.post)
    async with app.run_test(size=size) as pilot:
        await pilot.press("f2", *"8832", "enter", *"molong")
        await pilot.pause()
        picture = app.export_screenshot(title="safeworking desk")
    # Without its web fonts, the picture fetches nothing.
    picture = re.sub(r"@font-face \{.*?\}\s*", "", picture, flags=re.DOTALL)
    path.write_text(picture.replace("Fira Code,", "DejaVu Sans Mono, Menlo, Consolas,"), encoding="utf-8")


if __name__ == "__main__":
    name, columns, rows = [*sys.argv[1:], *[Path(__file__).with_name("desk.svg"), 130, 44][len(sys.argv) - 1 :]]
    asyncio.run(take(Path(name), (int(columns), int(rows))))
