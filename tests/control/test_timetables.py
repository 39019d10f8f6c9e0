import shutil
from datetime import date, time, timedelta

import openpyxl
import pytest

from safeworking import InputError
from safeworking.control.timetable.draft import draft_territory
from safeworking.control.timetable.loading import load_timetable
from safeworking.files.dates import read_date, read_days, write_time
from tests.support import ROOT, command, data, written

PLAIN = """train,days,from,length,location,arrive,depart
101,Mon-Fri,2026-06-13,1200,Alder,,23:30
101,Mon-Fri,2026-06-13,1200,Cedar,23:55,00:05
101,Mon-Fri,2026-06-13,1200,Elm Flat,00:40,
"""
FEED = {
    "agency.txt": "agency_name,agency_timezone\nValley Rail,Australia/Perth\n",
    "stops.txt": "stop_id,stop_name,stop_lat,stop_lon\n"
    "1,Alder Station,-33,148\n2,Birch,-33.08,148\n3,Cedar,-33.17,148\n",
    "routes.txt": "route_id,route_type\nR,2\nBUS,3\n",
    "trips.txt": "route_id,service_id,trip_id,trip_short_name\nR,S,t1,101\nBUS,S,t2,\n",
    "calendar.txt": "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date\n"
    "S,1,0,0,0,0,0,0,20260601,20260630\n",
    "calendar_dates.txt": "service_id,date,exception_type\nS,20260608,2\nS,20260609,1\n",
    "stop_times.txt": "trip_id,arrival_time,departure_time,stop_id,stop_sequence,shape_dist_traveled\n"
    "t1,24:20:00,24:20:00,3,10,10.5\nt1,23:50:00,23:50:00,1,1,0\nt1,,,2,4,0\n",
}


def calls(service):
    return [(c.place, *(t if t is None else write_time(t) for t in (c.arrive, c.depart))) for c in service.calls]


def load(path):
    return load_timetable(str(path)).services


@pytest.fixture
def feed(tmp_path):
    (tmp_path / "feed").mkdir()
    for name, text in FEED.items():
        written(tmp_path / "feed", name, text)
    return tmp_path / "feed"


def test_a_plain_timetable_runs_on_past_midnight(tmp_path):
    [service] = load(written(tmp_path, "t.csv", PLAIN))
    assert calls(service) == [("Alder", None, "23:30"), ("Cedar", "23:55", "00:05+1"), ("Elm Flat", "00:40+1", None)]
    assert (str(service.calendar), service.length) == ("Mon-Fri from 2026-06-13", 1200)


@pytest.mark.parametrize(
    "saved",
    [
        PLAIN.encode("utf-16"),
        ("Winter timetable\n\n" + PLAIN.replace(",", ";").replace("\n", "\r\n")).encode("utf-8-sig"),
        PLAIN.replace("2026-06-13", "13/06/26").replace("23:30", "11:30:00 PM").replace("00:40", "0040").encode(),
        PLAIN.replace("2026-06-13", "13-Jun-2026").replace("101,", "101.0,").replace("1200", '"1,200"').encode(),
        PLAIN.replace("\n101,Mon-Fri,2026-06-13,1200,C", "\n,,,,C").replace("00:05", "24:05").encode(),
    ],
)
def test_a_file_as_a_spreadsheet_saves_it_reads_as_the_clean_one(tmp_path, saved):
    (tmp_path / "saved.csv").write_bytes(saved)
    assert load(tmp_path / "saved.csv") == load(written(tmp_path, "t.csv", PLAIN))


def test_a_workbook_with_real_dates_and_times_reads_as_the_clean_file(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(PLAIN.splitlines()[0].split(","))
    book.active.append([101, "Mon-Fri", date(2026, 6, 13), 1200, "Alder", None, time(23, 30)])
    book.active.append([*[None] * 4, "Cedar", time(23, 55), timedelta(hours=24, minutes=5)])
    book.active.append([*[None] * 4, "Elm Flat", 40 / 1440, None])
    book.save(tmp_path / "t.xlsx")
    assert load(tmp_path / "t.xlsx") == load(written(tmp_path, "t.csv", PLAIN))


def test_every_fault_is_listed_by_row_and_an_ambiguous_date_by_name(tmp_path):
    bad = PLAIN.replace("2026-06-13", "01/06/2026").replace("23:55", "23:20") + "102,,,,Alder,,noon\n"
    with pytest.raises(InputError) as raised:
        load(written(tmp_path, "t.csv", bad))
    assert [fault.split(": ", 1)[1] for fault in raised.value.faults] == [
        "row 2: from '01/06/2026' could be 1 June or 6 January: write 2026-06-01 or 2026-01-06.",
        "row 3: 23:20 at Cedar is earlier than the 23:30 before it.",
        "row 5: depart 'noon' is not a time such as 06:30.",
        "row 5: a train needs at least two locations.",
    ]


@pytest.mark.parametrize(
    ("text", "days"),
    [
        *(("MF", "01234"), ("MO", "0"), ("FE", "0123"), ("ME", "1234"), ("WE", "0134"), ("MFO", "04")),
        *(("SuE", "012345"), ("Tue", "1"), ("Sat-Mon", "056"), ("Tues, Thurs", "13"), ("0000011", "56")),
    ],
)
def test_day_codes(text, days):
    assert "".join(map(str, read_days(text))) == days


@pytest.mark.parametrize("text", ["2026-06-13", "20260613", "13/6/2026", "6/13/2026", "June 13, 2026", "46186"])
def test_dates(text):
    assert read_date(text) == date(2026, 6, 13)


def test_a_working_timetable_has_a_column_for_each_train(tmp_path):
    text = """
        Business ID,,101 ††,103,105
        Days Run,,MO,FE,MF
        Train Movement Type,,PSNG_SRV,Steel,EMPTY
        Formed By,,"90
        05:30",ON,ON
        ALDER,,06:00u,23:40,00:15
        ,Plat,1,2,
        Birch,,06:10*,23:55/00:05X,
        ,,S,,
        CEDAR,Arr,06:20,00:20,00:35
        ,Dep,06:22,,
        Forms,,"104
        07:00",OFF,OFF
        """
    first, second, third = load(written(tmp_path, "w.csv", text))
    assert calls(first) == [("ALDER", None, "06:00"), ("Birch", None, "06:10"), ("CEDAR", "06:20", "06:22")]
    assert [(call.passing, call.note) for call in first.calls] == [(False, "u, plat 1"), (True, "S"), (False, "")]
    assert calls(second)[1:] == [("Birch", "23:55", "00:05+1"), ("CEDAR", "00:20+1", None)]
    assert calls(third)[0] == ("ALDER", None, "00:15+1")
    assert [(s.train, s.kind) for s in (first, second, third)] == [
        ("101", "limited-stop"),
        ("103", "freight"),
        ("105", "positioning"),
    ]
    with pytest.raises(InputError, match="row 7, column C: '6:1O' is not a time"):
        load(written(tmp_path, "w.csv", text.replace("06:10*", "6:1O")))


def test_a_feed_reads_alike_as_a_folder_or_a_zip(feed, tmp_path):
    [service] = load(feed)
    assert calls(service) == [("Alder", "23:50", "23:50"), ("Birch", None, None), ("Cedar", "00:20+1", "00:20+1")]
    assert [day for day in range(1, 17) if service.calendar.covers(date(2026, 6, day))] == [1, 9, 15]
    assert load(shutil.make_archive(tmp_path / "feed", "zip", tmp_path, "feed")) == (service,)
    assert "not by rail" in load_timetable(str(feed)).notes[0]


def test_a_draft_territory_marks_the_distances_that_it_had_to_guess(feed):
    survey, notes = draft_territory(feed)
    assert [(e.name, round(e.km, -2), "km" in e.assumed) for e in survey.lines[0].entries] == [
        ("Alder", 0, False),
        ("Birch", 8900, True),
        ("Cedar", 19400, True),
    ]
    assert survey.timezone == "Australia/Perth" and "kilometres" in notes[0]


def test_stops_that_the_territory_lacks_are_listed(tmp_path):
    file = written(tmp_path, "t.csv", PLAIN.replace("Cedar", "Molong"))
    assert data("timetable", "show", file, "--territory", "orange-parkes")["lacking"] == {
        "Alder": ["101"],
        "Elm Flat": ["101"],
    }
    assert command("timetable", "show", file, "--train", "102").returncode == 2


@pytest.mark.parametrize(
    ("name", "count"),
    [
        ("overland-gtfs", 18),
        ("vline/eastern-freight.tsv", 7),
        ("vline/south-western-weekday-down.csv", 61),
        ("vline/south-western-weekday-up.csv", 63),
    ],
)
def test_the_published_timetables_load(name, count):
    if not (path := ROOT.parent / "shared" / "data" / name).exists():
        pytest.skip("the published timetables are not beside this checkout")
    assert len(load(path)) == count
