"""Agency and model formats: real files against an independent reading, and synthetic ones."""

import csv
import re

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.flags import Flag
from karst_plugin.core.messages import InputError

from .records import read, rows_flagged, said, values

CFS, INCH = 0.028316846592, 25.4


def assert_same(path, quantity, expected, steps=None, **options):
    """`expected` has a row for each row of the file, and the time of the first."""
    found = read_series(path, quantity, Feedback(), **options).values
    expected = pd.DataFrame(expected)
    assert len(found) == (steps or len(expected))
    assert found.index[0] == pd.Timestamp(expected.index[0])
    assert found.count().tolist() == expected.count().tolist()
    assert found.sum().tolist() == pytest.approx(expected.sum().tolist(), rel=1e-9)


def celsius(fahrenheit):
    return (fahrenheit - 32) / 1.8


@pytest.mark.parametrize(
    ("file", "column", "quantity", "factor"),
    [
        ("03290500_dv.txt", "06_00060_00003", "discharge", CFS),
        ("03287500_uv.txt", "02_00060", "discharge", CFS),
        ("03287500_uv.txt", "22_00045", "precipitation", INCH),
        ("03287500_uv.txt", "07_00065", "level", 0.3048),
        ("03401385_uv.txt", "03_00010", "temperature", 1),
        ("03401385_uv.txt", "04_00300", "concentration", 1),
        ("03401385_uv.txt", "06_00095", "conductivity", 1),
    ],
)
def test_usgs(file, column, quantity, factor, data):
    path = data("agency-formats") / file
    table = pd.read_csv(
        path, sep="\t", comment="#", usecols=["datetime", column], index_col=0
    ).iloc[1:]
    # The last reading is in summer time, an hour on.
    elapsed = pd.Timestamp(table.index[-1]) - pd.Timestamp(table.index[0]) - pd.Timedelta(hours=1)
    steps = elapsed // pd.Timedelta(minutes=15) + 1 if "_uv" in file else None
    assert_same(path, quantity, table[column].astype(float) * factor, steps)


def test_a_usgs_file_without_discharge_says_so(data, feedback):
    with pytest.raises(InputError, match=r"No column.*holds discharge"):
        read_series(data("agency-formats") / "03401385_uv.txt", "discharge", feedback)


@pytest.mark.parametrize("element", ["TMAX", "TMIN", "TOBS", "PRCP"])
def test_ghcn_daily(element, data):
    path, days = data("agency-formats") / "USC00411885.dly", {}
    for line in path.read_text().splitlines():
        month = pd.Period(f"{line[11:15]}-{line[15:17]}")
        for day in range(month.days_in_month if line[17:21] == element else 0):
            value, failed = int(line[21 + 8 * day :][:5]), line[27 + 8 * day :][:1].strip()
            date = month.start_time + pd.Timedelta(days=day)
            days[date] = np.nan if value == -9999 or failed else value / 10
    assert_same(path, None, pd.Series(days), (max(days) - min(days)).days + 1, column=element)


def test_climate_data_online(data):
    path = data("agency-formats") / "sitka_weather_2021_full.csv"
    table = pd.read_csv(path, index_col="DATE")
    assert_same(path, "precipitation", table["PRCP"] * INCH)
    assert_same(path, "temperature", celsius((table["TMAX"] + table["TMIN"]) / 2))
    assert_same(path, "wind", table["AWND"] * 0.44704)


def test_local_climatological_data(data):
    """The routine reports add up to NOAA's own daily summaries."""
    path = data("agency-formats") / "3876540.csv"
    with path.open() as file:
        rows = list(csv.DictReader(file))

    def column(report, name):
        texts = [
            row[name].rstrip("s").replace("T", "0")
            for row in rows
            if row["REPORT_TYPE"].strip() == report
        ]
        return pd.Series(map(float, texts), ["2020-01-01"] * len(texts))

    hourly, daily = column("FM-15", "HourlyPrecipitation"), column("SOD", "DailyPrecipitation")
    assert hourly.sum() == pytest.approx(daily.sum())
    assert_same(path, "precipitation", hourly * INCH)
    assert_same(path, None, daily * INCH, column="DailyPrecipitation")
    assert_same(path, "temperature", celsius(column("FM-15", "HourlyDryBulbTemperature")))


@pytest.mark.parametrize(("gauge", "mi2"), [("03289500", 402), ("07196500", 959)])
def test_mopex(gauge, mi2, data):
    path = data("mopex-rivers") / f"{gauge}.dly"
    table = pd.read_fwf(path, widths=[8, *[10] * 5], names=["day", "p", "e", "q", "high", "low"])
    table = table.replace(-99, np.nan).set_index(pd.date_range("1948-01-01", periods=len(table)))
    assert_same(path, "precipitation", table["p"])
    assert_same(path, "evaporation", table["e"])
    assert_same(path, "temperature", (table["high"] + table["low"]) / 2)
    assert_same(path, "discharge", table["q"] * mi2 * 2.59 / 86.4, area_km2=mi2 * 2.59)


@pytest.mark.parametrize("gauge", ["06332515", "12114500"])
def test_camels(gauge, data):
    path = data("camels-us") / f"{gauge}_streamflow_qc.txt"
    table = pd.read_csv(path, sep=r"\s+", names=["id", "year", "month", "day", "q", "flag"])
    flows = table.set_index(pd.to_datetime(table[["year", "month", "day"]]))["q"]
    assert_same(path, "discharge", flows.where(flows >= 0) * CFS)


@pytest.mark.parametrize(
    ("file", "separator", "start", "column", "quantity", "unit", "factor"),
    [
        ("baget-spring/input_Baget.txt", "\t", "2020-09-30", "P", "precipitation", "mm/h", 1),
        ("baget-spring/input_Baget.txt", "\t", "2020-09-30", "QobsS", "discharge", "m3/s", 1),
        ("bear-spring/selected_precipitation_CSV.csv", ",", "2020-05-01", "PRCP", None, "in", INCH),
        (
            "bear-spring/discharge_2017_2020.csv",
            ",",
            "2017-02-02 15:45",
            "Q [m3/s]",
            "discharge",
            None,
            1,
        ),
        (
            "kerschbaum-spring/kerschbaum_py.csv",
            ";",
            "2001-01-01",
            "precipitation_mm_d",
            "precipitation",
            None,
            1,
        ),
        (
            "kerschbaum-spring/kerschbaum_py.csv",
            ";",
            "2001-01-01",
            "discharge",
            "discharge",
            "L/s",
            0.001,
        ),
        (
            "kerschbaum-spring/kerschbaum_py.csv",
            ";",
            "2001-01-01",
            "temperature",
            "temperature",
            "degC",
            1,
        ),
        (
            "kerschbaum-spring/input_I_ET_SM_2001_2020.txt",
            "\t",
            "2001-01-01",
            "QobsS",
            "discharge",
            "L/s",
            0.001,
        ),
        (
            "sitter-appenzell/discharge.csv",
            ",",
            "1981-01-01",
            "Discharge (m3/s)",
            "discharge",
            None,
            1,
        ),
        (
            "sitter-appenzell/meteo.csv",
            ",",
            "1981-01-01",
            "precip(mm/day)",
            "precipitation",
            None,
            1,
        ),
        ("sitter-appenzell/meteo.csv", ",", "1981-01-01", "temp(C)", "temperature", None, 1),
        (
            "sitter-appenzell/meteo.csv",
            ",",
            "1981-01-01",
            "pet_sim(mm/day)",
            "evaporation",
            None,
            1,
        ),
    ],
)
def test_the_files_of_researchers(file, separator, start, column, quantity, unit, factor, data):
    folder, name = file.split("/")
    expected = pd.read_csv(data(folder) / name, sep=separator)[column] * factor
    steps = None
    if name.startswith("discharge_2017"):  # it skips some rows
        steps = len(pd.date_range(start, "2020-08-27 10:00", freq="15min"))
    assert_same(
        data(folder) / name, quantity, expected.set_axis([start] * len(expected)), steps, unit=unit
    )


def test_trentino(data):
    path = data("trentino-gauges") / "precipitation_1998_2007_derived.csv"
    assert_same(path, "precipitation", pd.read_csv(path, index_col="date"), unit="mm")


def test_rdb_with_new_names_qualifiers_and_two_sites():
    def site(number, name, *rows):
        head = f"# site\nagency_cd\tsite_no\tdatetime\t{name}\t{name}_cd\n5s\t15s\t20d\t14n\t10s\n"
        return head + "".join(
            f"USGS\t{number}\t2020-01-0{day}\t{row}\n" for day, row in enumerate(rows, 1)
        )

    text = site("0329", "149045_00060_00003", "999\tA", "Ice\tP", "10\tA:e")
    found = read(text + site("0330", "62_00060_00003", "1\tA", "2\tA"), "discharge")
    expected = np.array([[999, 1], [np.nan, 2], [10, np.nan]]) * CFS
    assert list(found.values) == ["0329", "0330"]
    np.testing.assert_allclose(found.values, expected)
    assert [rows_flagged(found, one) for one in (Flag.MISSING_CODE, Flag.ESTIMATED)] == [[1], [2]]


def test_rdb_sites_in_two_zones_share_a_clock():
    head = "agency_cd\tsite_no\tdatetime\ttz_cd\t1_00065\n"
    rows = "USGS\t{0}\t2020-01-01 01:00\t{1}\t1\nUSGS\t{0}\t2020-01-01 02:00\t{1}\t1\n"
    found = read(head + rows.format("01", "EST") + head + rows.format("02", "CST"), "level")
    assert found.values.notna().to_dict("list") == {"01": [1, 1, 0], "02": [0, 1, 1]}


def test_ghcn_flags_and_totals_of_several_days():
    def line(element, cells):
        return f"USC00000001202002{element}" + "".join(
            cells.get(day, "-9999   ") for day in range(1, 32)
        )

    daily = line("PRCP", {1: "   25  6", 2: "    0T 6", 3: "  999 X6", 8: "   10  6"})
    found = read("\n".join([daily, line("MDPR", {7: "   90  6"}), line("DAPR", {7: "    3  6"})]))
    expected = [2.5, 0, np.nan, np.nan, 3, 3, 3, 1]
    assert found.values["USC00000001"].tolist() == pytest.approx(
        expected + [np.nan] * 21, nan_ok=True
    )
    assert [rows_flagged(found, one) for one in (Flag.TRACE, Flag.REJECTED)] == [[1], [2]]
    listed = "USC00000001,20200201,PRCP,25,,,6,0700\nUSC00000001,20200202,PRCP,7,,G,6,0700\n"
    listed += "USC00000001,20200203,PRCP,0,T,,6,\nUSC00000001,20200203,TMAX,-11,,,6,"
    assert values(listed) == pytest.approx([2.5, np.nan, 0], nan_ok=True)


def test_the_units_of_climate_data_online_are_proven_or_asked_for():
    def text(*cells):
        rows = (f"USW00025333,2021-01-0{day},{one}" for day, one in enumerate(cells, 1))
        return "\n".join(["STATION,DATE,PRCP,TMAX", *rows])

    assert values(text("0.25,44", "1.00,43")) == pytest.approx([6.35, 25.4])
    assert values(text("0.3,6.7", "1.0,6.1")) == [0.3, 1]
    with pytest.raises(InputError, match="UNIT"):
        read(text("3,67", "10,61"))
    assert values(text("3,67", "10,61"), unit="0.1 mm") == pytest.approx([0.3, 1])


def test_camels_forcing():
    text = " 46.84\n353.00\n2260093113\n"
    text += (
        "Year Mnth Day Hr\tdayl(s)\tprcp(mm/day)\tsrad(W/m2)\tswe(mm)\ttmax(C)\ttmin(C)\tvp(Pa)\n"
    )
    text += "".join(
        f"1980 01 0{day} 12\t21600.00\t{day}.50\t200.00\t0.00\t-6.00\t-16.00\t171.00\n"
        for day in (1, 2)
    )
    assert read(text).values.iloc[:, 0].to_dict() == {
        pd.Timestamp("1980-01-01"): 1.5,
        pd.Timestamp("1980-01-02"): 2.5,
    }
    assert [values(text, one)[0] for one in ("temperature", "radiation")] == [-11, 50]


PLACES = "Lati    38.2 38.1\nLong   -84.5-84.6\nElev     280  300\n"
PLUS = "A: data\nnbyr  tstep   lat    lon   elev\n   1      0  15.5  105.2  120.0\n"


@pytest.mark.parametrize(
    ("name", "text", "quantity", "expected"),
    [
        (
            "pcp1.pcp",
            f"Station  a,b,\n{PLACES}2020366001.5-99.0\n2021001120.0000.2",
            "precipitation",
            {"a": [1.5, 120], "b": [np.nan, 0.2]},
        ),
        (
            "Tmp1.Tmp",
            f"Station  a\n{PLACES}2020366010.0-02.0\n2021  1-01.0-11.0",
            "temperature",
            {"a": [4, -6]},
        ),
        (
            "slr.slr",
            "Input File\n2020366   8.640\n2021001  17.280",
            "radiation",
            {"slr 1": [100, 200]},
        ),
        (
            "a.pcp",
            f"{PLUS}2020  366    1.50000\n2021    1  -99.00000\n2021 2 3",
            "precipitation",
            {"a": [1.5, np.nan, 3]},
        ),
        (
            "a.tmp",
            f"{PLUS}2020  366   10.0  -2.0\n2021    1  -1.0  -11.0",
            "temperature",
            {"a": [4, -6]},
        ),
        ("a.hmd", f"{PLUS}2020  366   0.5\n2021    1  0.75", "humidity", {"a": [50, 75]}),
        ("pcp_a.txt", "20201231\n1.5\n-99\n3", "precipitation", {"pcp_a": [1.5, np.nan, 3]}),
        ("a.txt", "20201231\n10,-2\n-1,-11", "temperature", {"a": [4, -6]}),
    ],
)
def test_swat_weather(name, text, quantity, expected):
    found = read(text, quantity, name=name)
    assert (found.start, found.step_s) == (pd.Timestamp("2020-12-31"), 86400)
    pd.testing.assert_frame_equal(
        found.values.reset_index(drop=True), pd.DataFrame(expected, dtype=float)
    )


def test_swat_weather_within_the_day():
    fixed = read(f"Station a\n{PLACES}202000100:00001.5\n202000101:00002.0", name="pcp1.pcp")
    listed = read("20200101 60\n1.5\n2.0", name="pcp.txt")
    for found in (fixed, listed):
        assert (found.step_s, found.values.iloc[:, 0].tolist()) == (3600, [1.5, 2])


def test_swat_rain_within_the_day_may_have_six_characters():
    """SWAT 2012 reads it as (i4,i3,i2,a1,i2,300f6.2)."""
    rows = "202000100:00  1.25112.50\n202000101:00  0.00  0.75"
    found = read(f"Station a,b\n{PLACES}{rows}", name="pcp1.pcp")
    assert found.values.to_dict("list") == {"a": [1.25, 0], "b": [112.5, 0.75]}


@pytest.mark.parametrize("clock", ["23:59", "00:00"])
def test_a_daily_summary_of_lcd_belongs_to_its_date(clock):
    rows = (f"72219013874,2020-01-0{day}T{clock}:00,SOD,0.2{day}" for day in (1, 2, 3))
    found = read("\n".join(["STATION,DATE,REPORT_TYPE,DailyPrecipitation", *rows]))
    assert found.first["2020-01-02"] == pytest.approx(0.22 * INCH)


def test_lcd_version_2_is_metric_and_its_special_reports_count_once():
    head = (
        "STATION,DATE,NAME,REPORT_TYPE,HourlyDryBulbTemperature,HourlyPrecipitation,"
        "HourlyStationPressure,HourlyWindSpeed,DailyPrecipitation,WindEquipmentChangeDate"
    )
    reports = {
        "00:00": ("FM-12,-2.2,,966.3,0,", "SOD,,,,,4.4"),
        "00:31": ("FM-16,1.7,4,965.9,5.1,",),
        "00:54": ("FM-15,1.5,4.1,964.9,6.7,",),
        "01:54": ("FM-15,2,T,964.2,2.6,",),
        "02:54": ("FM-15,2,0.3s,964,0,",),
        "03:54": ("FM-15,2,,964,0,",),
    }
    rows = (
        f'USW00000001,2023-01-02T{clock}:00,"A FIELD, NE US",{one},3/26/2007'
        for clock, own in reports.items()
        for one in own
    )
    text = "\n".join([head, *rows])
    rain = read(text)
    assert rain.start == pd.Timestamp("2023-01-02")
    assert rain.first.tolist() == pytest.approx([4.1, 0, 0.3, np.nan], nan_ok=True)
    assert [rows_flagged(rain, one) for one in (Flag.TRACE, Flag.SUSPECT)] == [[1], [2]]
    firsts = [values(text, one)[0] for one in ("temperature", "wind", "pressure")]
    assert firsts == pytest.approx([1.5, 6.7, 96.49])


@pytest.mark.parametrize("station", ["72219013874", "A0000263890"])
def test_two_amounts_run_together_in_lcd_are_missing(station):
    cells = ("0.10", "0.020.01s", "0.080.08", "M", "0.20")
    rows = (f"{station},2020-01-01T0{hour}:52:00,FM-15,{one}" for hour, one in enumerate(cells))
    found = read("\n".join(["STATION,DATE,REPORT_TYPE,HourlyPrecipitation", *rows]))
    assert found.first.tolist() == pytest.approx([2.54, *[np.nan] * 3, 5.08], nan_ok=True)
    assert rows_flagged(found, Flag.REJECTED) == [1, 2]


@pytest.mark.parametrize("clocks", [("00", "06", "12", "18"), ("06", "12", "18", "24")])
def test_swat_gives_a_dry_day_one_line_and_the_others_their_steps_in_order(clocks):
    wet = [f"2020002{clock}:00{mm:6.2f}{2 * mm:6.2f}" for mm, clock in enumerate(clocks, 1)]
    rows = ["2020001     000.0000.0", *wet, "2020003     000.0-99.0", "2020004     000.0002.0"]
    found = read("\n".join([f"Station a,b\n{PLACES}", *rows]), name="pcp1.pcp")
    assert (found.start, found.step_s) == (pd.Timestamp("2020-01-01"), 6 * 3600)
    assert found.values["a"].tolist() == [0] * 4 + [1, 2, 3, 4] + [0] * 8
    assert found.values["b"].tolist() == pytest.approx(
        [0] * 4 + [2, 4, 6, 8] + [np.nan] * 4 + [0.5] * 4, nan_ok=True
    )


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.tmp", f"Station a\n{PLACES}2020001-99.9-98.0\n2020002010.0002.0"),
        ("a.tmp", "Any title\nand any\ntwo lines\n     280\n2020001 -999  -99\n2020002 10.0  2.0"),
        ("a.tmp", f"{PLUS}2020 1 -97 -999.0\n2020 2 10 2"),
        ("a.tmp", f"{PLUS}2020 1 -99 -99 5\n2020 2 10 2 5"),
        ("a.tmp", f"{PLUS}2020,1,-99,-99\n2020,2,10,2"),
        ("a.tmp", "Title\nYEARS STEP Y X Z\n1 0 15.5 105.2 120\n2020 1 -99 -99\n2020 2 10 2"),
        ("wind gap.tem", f"{PLUS}2020\t1\t-99\t-99\n2020\t2\t10\t2"),
        ("a.txt", "20200101\n-99.9,-999\n10,2"),
    ],
)
def test_swat_temperatures_in_each_form_that_swat_takes(name, text):
    last = text.splitlines()[-1]
    text += "\n" + re.sub(r"^(2020\D?0*)2", r"\g<1>3", last)
    assert values(text, "temperature", name=name) == pytest.approx([np.nan, 6, 6], nan_ok=True)


def test_swat_plus_within_the_day():
    rows = [f"2020 {day} 1 {day} {step} {day}.{step}" for day in (1, 2, 3) for step in (1, 2, 3)]
    found = read(PLUS + "\n".join(rows[:-1]), name="a.pcp")
    assert found.step_s == 8 * 3600
    assert found.first.tolist() == [1.1, 1.2, 1.3, 2.1, 2.2, 2.3, 3.1, 3.2]
    with pytest.raises(InputError, match=r"line 4 .* 2 steps"):
        read(PLUS + "\n".join(rows[1:]), name="a.pcp")


def test_what_swat_would_read_otherwise_is_named(feedback):
    """In f5.1, 125 is 12.5. A humidity above 1 is a dew point."""
    with pytest.raises(InputError, match=r"Line 6 .* '125' has no decimal point"):
        read(f"Station a\n{PLACES}2020001    0\n2020002  125", name="pcp1.pcp")
    read("Title\n2020001  12.500\n2020002  11.000", "humidity", feedback, "hmd.hmd")
    assert "implausible" in said(feedback)


@pytest.mark.parametrize("quantity", ["precipitation", "percolation"])
def test_the_output_of_swat_plus_is_not_taken_for_a_plain_table(quantity):
    """Its row of units starts below the eighth name, and a month is dated by its last day."""
    head = " demo  SWAT+ 2024-08-27  MODULAR Rev 2024.61\n"
    head += "  jday   mon   day    yr    unit  gis_id  name   precip surq_gen latq perc\n"
    head += " " * 52 + "mm       mm   mm   mm\n"
    rows = (f"{day} 1 {day} 2020 1 1 basin 5.000 1.000 0.500 2.000" for day in range(1, 20))
    with pytest.raises(InputError, match=r"output of SWAT\+"):
        read(head + "\n".join(rows), quantity, name="basin_wb_day.txt", unit="mm")
