import io

import openpyxl
import pytest

from safeworking import InputError
from safeworking.territory.location_list import read_location_list
from safeworking.territory.survey import Entry

ROWS = [
    ["line", "name", "km", "loop", "yard from", "yard to"],
    ["West", "Alder", "998.5", "1200", "997.6", "999.4"],
    ["West", "Caf\u00e9 Siding", "1010.25", "", "", ""],
    ["West", "Cedar", "1124.8", "800", "", ""],
]
ENTRIES = (
    Entry("Alder", 998500, (997600, 999400), 1200, boundary=True),
    Entry("Caf\u00e9 Siding", 1010250),
    Entry("Cedar", 1124800, loop=800, boundary=True),
)
CSV = "".join(",".join(row) + "\n" for row in ROWS)
SEMICOLONS = CSV.replace(",", ";").replace(".", ",")


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append([float(cell) if cell[:1].isdigit() else cell or None for cell in row])
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def entries(data):
    [line] = read_location_list(data.encode() if isinstance(data, str) else data, "list")[0].lines
    return line.entries


SAVED = {
    "clean": CSV,
    "byte-order mark": CSV.encode("utf-8-sig"),
    "UTF-16 tabs": CSV.replace(",", "\t").encode("utf-16"),
    "UTF-16 unmarked": CSV.encode("utf-16-be"),
    "Windows-1252": CSV.encode("cp1252"),
    "a stray byte": CSV.encode() + b"\xa0\n",
    "exponent": CSV.replace("1010.25", "1.01025E+03"),
    "CRLF": CSV.replace("\n", "\r\n"),
    "CR": CSV.replace("\n", "\r"),
    "decimal commas": SEMICOLONS,
    "grouped thousands": SEMICOLONS.replace("1124,8", "1.124,800").replace("1200", "1.200"),
    "quoted thousands": CSV.replace("1124.8", '"1,124.8"').replace("1200", '"1,200"'),
    "title and blank rows": "Locations, 2026\n\n" + CSV.replace("\n", "\n,,,,,\n"),
    "headings": CSV.replace(",".join(ROWS[0]), "LINE, Location ,Km,Loop (m),Yard_Start,yard end (km)"),
    "merged line cells": CSV.replace("West,C", ",C"),
    "units": CSV.replace("1200", "1200 m").replace("998.5", "998.5 km"),
    "no loop": CSV.replace("1010.25,", "1010.25,none"),
    "one yard column": CSV.replace("yard from,yard to", "yard,").replace("997.6,999.4", "997.6 - 999.4,"),
    "xlsx": workbook(ROWS),
    "xlsx with a cover sheet": workbook([["Notes"]], [["Locations"], [], *ROWS]),
}


@pytest.mark.parametrize("data", SAVED.values(), ids=SAVED)
def test_a_list_reads_the_same_however_it_was_saved(data):
    assert entries(data) == ENTRIES


BAD = {
    "could not find km": CSV.replace(",km,", ",distance,"),
    "Did you mean loop": CSV.replace(",loop,", ",lop,"),
    "Call it loop, yard from or yard to": CSV.replace("yard from", "east yard board"),
    "two columns both mean 'name'": CSV.replace("loop", "location"),
    "row 3 'Caf\u00e9 Siding': km 'ten' is not a number": CSV.replace("1010.25", "ten"),
    "row 2 'Alder': has more cells": CSV.replace("998.5", "998,5"),
    "row 2 'Alder': yard must be the km of its two limits": CSV.replace("999.4", ""),
    "could be 1.124 or 1124": 'line,name,km\nW,A,0\nW,B,"1,124"\n',
    "If it is a junction, give joins": CSV + "North,Cedar,0\nNorth,Fir,9\n",
    "each hold such a table": workbook(ROWS, ROWS),
    "loop '=1000\\+200' is not a number": workbook([ROWS[0], ["West", "A", "1", "=1000+200"], ROWS[3]]),
    "not a readable xlsx": workbook(ROWS)[:900],
    "Save it as xlsx or CSV": b"\xd0\xcf\x11\xe0" + bytes(100),
    "is not text": bytes(range(256)),
    "limit of 50,000 rows": CSV + "West,X,1\n" * 50_000,
}


@pytest.mark.parametrize(("cause", "data"), BAD.items(), ids=range(len(BAD)))
def test_a_bad_list_names_its_cause(cause, data):
    with pytest.raises(InputError, match=cause):
        entries(data)


def test_a_junction_is_not_taken_for_the_end_of_the_railway():
    text = "line,name,km,joins\nW,A,0\nW,B,9\nN,B,0,down\nN,C,9\n"
    survey, notes = read_location_list(text.encode(), "list")
    assert [e.name for line in survey.lines for e in line.entries if e.boundary] == ["A", "C"]
    assert any("assumed to be a boundary" in note for note in notes)
