import contextlib
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series, write_series
from karst_plugin.core.messages import InputError

from .builders import series


def read(content, quantity="precipitation", feedback=None, **options):
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "file.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_series(path, quantity, feedback or Feedback(), **options)


def values(*arguments, **options):
    return read(*arguments, **options).values.iloc[:, 0].tolist()


def column(header, *cells, separator=","):
    rows = (f"2020-01-{day:02}{separator}{cell}" for day, cell in enumerate(cells, 1))
    return "\n".join([f"date{separator}{header}", *rows])


@given(
    depths=st.lists(st.integers(0, 99999) | st.none(), min_size=30, max_size=40),
    start=st.dates(pd.Timestamp("1975-01-01").date(), pd.Timestamp("2030-01-01").date()),
    step_h=st.sampled_from([12, 24]),
    dates=st.sampled_from(
        [
            "%Y-%m-%d",
            "%d/%m/%Y",
            "%m/%d/%Y",
            "%d.%m.%y",
            "%Y/%m/%d",
            "%d-%b-%Y",
            "%Y%m%d",
            "%d %B %Y",
        ]
    ),
    clock=st.sampled_from([" %H:%M", "T%H:%M:%S", " %I:%M %p"]),
    marks=st.sampled_from([",.", ";,", ";.", "\t,", "\t.", "|."]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    title=st.sampled_from([[], ["Pluviomètre du Doubs", ""], ["# made 2021-03-04, by hand"]]),
)
def test_any_dialect_reads_back(
    depths, start, step_h, dates, clock, marks, encoding, newline, title
):
    depths = [150, *depths, 25]
    times = pd.date_range(start, periods=len(depths), freq=pd.Timedelta(hours=step_h))
    separator, decimal = marks
    rows = [
        time.strftime(dates + clock * (step_h < 24))
        + separator
        + ("" if depth is None else f"{depth / 1000:.4f}".replace(".", decimal))
        for time, depth in zip(times, depths)
    ]
    found = read(newline.join([*title, f"Date{separator}Forêt [mm]", *rows]).encode(encoding))
    assert list(found.values.index) == list(times)
    assert found.values["Forêt"].tolist() == pytest.approx(
        np.array(depths, float) / 1000, nan_ok=True
    )


@given(
    st.binary(max_size=200) | st.text('0123456789-/.,;: \t\n"#[]mdTé', max_size=200),
    st.integers(0, 60),
)
def test_damage_gives_a_series_or_a_message(junk, at):
    whole = column("rain [mm]", 1, 2, 3, 4).encode()
    with contextlib.suppress(InputError):
        found = read(whole[:at] + (junk if isinstance(junk, bytes) else junk.encode()) + whole[at:])
        assert found.values.index.is_monotonic_increasing


@pytest.mark.parametrize(
    ("header", "quantity", "cell", "expected"),
    [
        ("rain (in)", "precipitation", 1, 25.4),
        ("P [mm/h]", "precipitation", 1, 24),
        ("precip_mm_d", "precipitation", 3, 3),
        ("Temp [°F]", "temperature", 50, 10),
        ("T (K)", "temperature", 283.15, 10),
        ("temp_c", "temperature", 10, 10),
        ("Q [L/s]", "discharge", 250, 0.25),
        ("Q (m³ s-1)", "discharge", 2, 2),
        ("flow_cfs", "discharge", 100, 2.8316846592),
        ("stage [cm]", "level", 150, 1.5),
    ],
)
def test_units_in_headers(header, quantity, cell, expected):
    assert values(column(header, cell, cell), quantity) == pytest.approx([expected] * 2)
    assert read(column(header, cell, cell), None).quantity.name == quantity


def test_missing_is_never_zero_and_is_masked_before_converting(feedback):
    found = values(column("rain [in]", 1, "", 0, -9999, "Ice", "T", 2), feedback=feedback)
    assert found == pytest.approx([25.4, np.nan, 0, np.nan, np.nan, 0, 50.8], nan_ok=True)
    assert "2 values" in str(feedback.warnings[0])


def test_each_quantity_finds_its_own_column():
    text = column("precip(mm/day),temp(C),sun(h),pet_sim(mm/day)", "1,2,3,4", "1,2,3,4")
    found = [values(text, one)[0] for one in ("precipitation", "temperature", "evaporation")]
    assert found == [1, 2, 4]
    assert values(text, "evaporation", column="precip") == [1, 1]
    gauges = column("Rainbow Farm [mm],Mill [mm],Gauge C [mm]", "1,2,3", "1,2,3")
    assert list(read(gauges).values) == ["Rainbow Farm", "Mill", "Gauge C"]


@pytest.mark.parametrize(
    "text",
    [
        "year,month,day,hour,rain [mm]\n2020,1,31,23,1\n2020,2,1,0,2",
        "date,time,rain\n,,mm\n31.01.2020,23:00,1\n31.01.2020,24:00,2",
        "when  rain [mm]\n2020-01-31 23:00   1\n2020-02-01 00:00   2",
        "time,rain [mm]\n1/31/20 23:00,1\n2/1/2020,2",
        "time,rain [mm]\n2020-02-01T01:00+01:00,2\n2020-02-01T01:00+02:00,1",
        'n,time,rain [mm],note\n1,"Jan 31, 2020 11:00 PM",1,"a, b"\n\n2,"Feb 1, 2020 12:00 AM",2',
    ],
)
def test_ways_of_writing_time(text):
    found = read(text).values.iloc[:, 0]
    assert found.to_dict() == {pd.Timestamp("2020-01-31 23:00"): 1, pd.Timestamp("2020-02-01"): 2}


def test_an_ambiguous_date_order_asks_and_can_be_settled():
    text = "date;rain [mm]\n01/02/2020;1,5\n02/02/2020;2"
    with pytest.raises(InputError, match=r"ambiguous.*DATE_ORDER"):
        read(text)
    assert read(text, date_order="day-first").start == pd.Timestamp("2020-02-01")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (column("rain", 1, 2), "does not state its unit.*importseries"),
        (column("rain [m3/s]", 1, 2), "No column"),
        (column("rain [mm]", 1, -2), "Line 3.*negative"),
        (column("rain [mm]", 1.5, "2..5"), "Line 3.*not a number"),
        (column("rain [mm]", "1,5", "2,5"), "Line 2.*more values"),
        (column("rain [mm]", "1,200", "800", separator=";"), "Line 2.*ambiguous"),
        (column("rain [mm]", 1, 2) + "\n2020-02-30,1", "Line 4.*not a date"),
        (column("rain [mm]", 1, 2, 3) + "\n2020-01-03,9", "Line 5.*repeats"),
        (column("rain [mm]", 1, 2, 3, 4) + "\n2020-01-04 12:00,9", "Line 6.*off the file's step"),
        ("date,rain [mm]\n2020-01-01,1\n2020-02-01,1", "at most a day"),
        (column("rain [mm]", "", ""), "fewer than two"),
        ("", "no rows"),
        ("PK\3\4\0\0\0a" * 3 + "b" * 99, "not a text file"),
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_minimum_and_a_maximum_give_the_mean_temperature():
    assert values(column("tmin [C],tmax [C]", "0,10", "2,4"), "temperature") == [5, 3]
    assert values(column("Tmin [C],Tavg [C],Tmax [C]", "0,4,10", "2,3,4"), "temperature") == [4, 3]


def test_a_station_number_and_a_row_of_formats_are_not_values():
    text = "agency_cd\tsite_no\tdatetime\t01_00060\n5s\t15s\t20d\t14n\n"
    text += "USGS\t032905\t2020-01-01\t7\nUSGS\t032905\t2020-01-02\t8"
    assert read(text, "discharge", unit="m3/s").values.to_dict("list") == {"01_00060": [7, 8]}


def test_gaugings_weeks_apart_stand_for_their_own_days():
    found = read("date,Q [m3/s]\n2020-01-01 10:15,1\n2020-01-20 14:00,2", "discharge").values["Q"]
    assert (len(found), found.count(), found["2020-01-20"]) == (20, 2, 2)


def test_a_skipped_row_is_a_gap():
    text = "date,rain [mm]\n2020-01-01,1\n2020-01-02,2\n2020-01-03,3\n2020-01-05,5"
    assert values(text) == pytest.approx([1, 2, 3, np.nan, 5], nan_ok=True)


def test_written_files_read_back_and_hold_no_formula(tmp_path, feedback):
    original = series("discharge", {"=1+1": [0.25, np.nan, 1e-7], 'a, "b" (c)': [1, 2, 3]})
    write_series(original, tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_text().startswith("time,'=1+1 [m3/s],")
    again = read_series(tmp_path / "out.csv", "discharge", feedback)
    pd.testing.assert_frame_equal(again.values, original.values)
