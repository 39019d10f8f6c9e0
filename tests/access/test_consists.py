import pytest

from safeworking import InputError
from safeworking.access.consists import read_consist
from tests.control.desks import Shift
from tests.support import written

CONSIST = """Operator,Freight-A
Train,101
Origin,Alder
Destination,Elm Flat
Date,2026-06-01
Vehicles,3
Gross weight,265.5
Length,52
Locomotives,8101
Crew,Driver-1
Crew phone,Train radio 101

vehicle,classification,weight,length,origin,destination,goods,dg class,un number,dg quantity
8101,81,129,21.2,Alder,Elm Flat,,,,
W1,hopper,76.5,14.6,Alder,Elm Flat,wheat,,,
T1,tank,60,16,Alder,Elm Flat,petrol,3,1203,45000 L
"""
OPERATORS = "operator,accredited until,agreement until,rollingstock,interface plan\nFreight-A,{},2027-01-01,yes,{}\n"


def read(tmp_path, text, manifest=False):
    return read_consist(written(tmp_path, "c.csv", text), manifest)


@pytest.mark.parametrize(
    ("right", "wrong", "fault"),
    [
        ("Vehicles,3", "Vehicles,4", "row 6: vehicles is 4, but 3 are listed"),
        ("265.5", "267", "row 7: gross weight is 267 t, but the vehicles come to 265.5 t"),
        ("Length,52", "Length,40", "row 8: length is 40 m, but the vehicles come to 51.8 m"),
        ("Locomotives,8101", "Locomotives,8101,8102", "row 9: locomotive 8102 is not among"),
        ("Crew,Driver-1\n", "", "crew is missing"),
        ("T1,", "W1,", "row 16: vehicle W1 is listed twice"),
        (",1203,", ",,", "row 16: un number is missing"),
        ("petrol,3,", "petrol,10,", "row 16: dg class '10' is not a class"),
        ("wheat", "dangerous goods", "row 15: goods 'dangerous goods' are dangerous"),
    ],
)
def test_a_consist_must_add_up(tmp_path, right, wrong, fault):
    with pytest.raises(InputError) as raised:
        read(tmp_path, CONSIST.replace(right, wrong))
    assert [fault in each for each in raised.value.faults] == [True]


def test_ordinary_variations_read_alike(tmp_path):
    european = CONSIST.replace(",", ";").replace(".", ",").replace("Gross weight;265,5", "Trailing load (t):;136,5")
    assert read(tmp_path, european) == read(tmp_path, CONSIST)


def test_a_manifest_needs_no_vehicles_or_crew(tmp_path):
    assert read(tmp_path, CONSIST[: CONSIST.index("Crew")], manifest=True).locomotives == ("8101",)


@pytest.mark.parametrize(("on", "late"), [("05:30", False), ("05:31", True)])
def test_a_consist_needs_thirty_minutes_notice(office, on, late):
    assert ("LATE: it gives 29 minutes" in office("consist", CONSIST, "--on", f"2026-06-01 {on}")) == late


def test_a_train_is_admitted_only_on_all_five_prerequisites_and_its_consist_reaches_the_desk(office, tmp_path):
    shift = Shift(tmp_path, timetable=None)
    assert "no consist on file" in shift.say("admit 101").message
    office("operators", OPERATORS.format("2026-05-31", "no"))
    assert "NOT ADMITTED: it does not meet (a) and (d)" in office("consist", CONSIST)
    assert not shift.say("admit 101").ok
    office("operators", OPERATORS.format("2026-06-01", "yes"))
    office("admit", "101", "--date", "2026-06-01")
    assert shift.say("admit 101").message == "Train 101 stands at Alder main."
    shorter = CONSIST.replace("Vehicles,3", "Vehicles,2").replace("265.5", "205.5").replace("Length,52", "Length,36")
    assert "revised consist" in office("consist", shorter[: shorter.index("T1")], "--revised-at", "Cedar")
    assert shift.say("admit 101").message == "Train 101 is now 36 m long, behind locomotive 8101."
