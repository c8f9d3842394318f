"""The ways of writing a table: encodings, separators, dates, numbers, headers and layouts."""

import contextlib
import io
import zipfile

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import QgsProject, QgsVectorLayer

from karst_plugin.core.files.reading import document
from karst_plugin.core.files.series_csv import write_series
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.messages import InputError

from .builders import series
from .records import column, read, said, values
from .toolbox import RefusedError, flows_in, run

DATES = ["%Y-%m-%d", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%y", "%Y/%m/%d", "%d-%b-%Y", "%Y%m%d",
         "%d %B %Y", "%a, %d %b %Y", "%b %d, %Y", "%-m/%-d/%y", "%d%b%Y"]  # fmt: skip
SITES = ["Forêt", "Mill 2", "07"]


@settings(max_examples=300)
@given(
    seed=st.integers(0, 1000),
    start=st.dates(pd.Timestamp("1975-01-01").date(), pd.Timestamp("2030-01-01").date()),
    step_h=st.sampled_from([1, 12, 24]),
    dates=st.sampled_from([*DATES, "parts"]),
    clock=st.sampled_from([" %H:%M", "T%H:%M:%S", " %I:%M %p", "\0%H:%M", " %-H:%M:%S.000"]),
    marks=st.sampled_from([",.", ",,", ";,", ";.", "\t,", "\t.", "|."]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32", "cp1252"]),
    newline=st.sampled_from(["\n", "\r\n", "\r", "\n\n"]),
    title=st.sampled_from([[], ["Pluviomètre du Doubs", ""], ["# made 2021-03-04, by hand"]]),
    layout=st.sampled_from(["wide", "short rows", "unit row", "long", "newest first"]),
    case=st.sampled_from([str, str.upper, str.lower]),
    quotes_all=st.booleans(),
)
def test_any_dialect_reads_back(
    seed, start, step_h, dates, clock, marks, encoding, newline, title, layout, case, quotes_all
):
    random = np.random.default_rng(seed)
    depths = random.integers(0, 90_000, (40, 3)) / 1e4
    depths[1:-1][random.random((38, 3)) < 0.2] = np.nan
    times = pd.date_range(start, periods=40, freq=pd.Timedelta(hours=step_h))
    separator, decimal = marks
    # A null stands between the columns of a time.
    pattern = "%Y\0%-m\0%-d\0%-H" if dates == "parts" else dates + clock * (step_h < 24)
    stamps = [time.strftime(pattern.replace("\0", "@")).split("@") for time in times]
    names = ["year", "month", "day", "hour"] if dates == "parts" else ["Date", "Time"]
    names = names[: len(stamps[0])]
    cells = [
        [f"{one:.4f}".replace(".", decimal).replace("nan", "") for one in row] for row in depths
    ]
    head, rows = [names + [f"{site} [mm]" for site in SITES]], [*map(list.__add__, stamps, cells)]
    if layout == "unit row":
        head = [names + SITES, [""] * len(names) + ["mm"] * 3]
    elif layout == "long":
        head = [["Station", *names, "rain (mm)"]]
        rows = [[site, *at, one] for at, row in zip(stamps, cells) for site, one in zip(SITES, row)]
    elif layout == "newest first":
        rows.reverse()
    lines = [
        separator.join(f'"{cell}"' if quotes_all or separator in cell else cell for cell in row)
        for row in head + rows
    ]
    lines = [line.rstrip(separator) for line in lines] if layout == "short rows" else lines
    text = case(newline.join([*title, *lines])).encode(encoding)
    try:
        found = read(text)
    except InputError as error:  # two days, such as 1 and 2 February, can be read two ways
        assert step_h == 1
        assert "DATE_ORDER" in str(error)
        return
    assert list(found.values) == [case(site) for site in SITES]
    assert list(found.values.index) == list(times)
    np.testing.assert_array_equal(found.values, depths)


@given(st.lists(st.floats(-1e12, 1e12), min_size=2, max_size=20), st.sampled_from(["{!r}", "{:e}"]))
def test_numbers_are_read_as_python_reads_them(numbers, spelling):
    texts = [spelling.format(number) for number in numbers]
    found = values(column("level [m]", *texts, 1, 2), "level")[:-2]
    for text, number in zip(texts, found):
        is_code = np.isnan(number) and set(text.split("e")[0]) <= set("-.0236789")
        assert is_code or number == pytest.approx(float(text), rel=1e-14, abs=1e-200)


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
    assert "2 values" in said(feedback)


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
        "time,rain [mm]\n31 janv. 2020 23h00,1\n1 février 2020 00h00,2",
        "time,rain [mm]\n2020年1月31日 23:00,1\n2020年2月1日 0:00,2",
        "date,time,rain [mm]\n2020-01-31,23:00-24:00,1\n2020-02-01,00:00-01:00,2",
        "date\train [mm]\n1\t2020-01-31 23:00\t1\n2\t2020-02-01 00:00\t2",
        "time,rain [mm]\n2020013123,1\n2020020100,2",
        "time,rain [mm]\n2020-01-31 22:59:59.999,1\n2020-01-31 23:59:59.999,2",
        "Datum;rain [mm]\n43861,958333;1\n43862;2",
        "timestamp,rain [mm]\n1580511600,1\n1580515200,2",
        "Year,DOY,HHMM,rain [mm]\n2020,31,2300,1\n2020,32,0,2",
        "date time rain(mm)\n1/31/2020 11:00 PM 1\n2/1/2020 12:00 AM 2",
        "start,end,rain [mm]\n2020-01-31 23:00,2020-02-01,1\n2020-02-01,2020-02-01 01:00,2",
        "From:,2020-01-31\ntime,rain [mm]\n2020-01-31 23:00,1\n2020-02-01,2\nTotal,3",
        'TOA5,x,CR10\nTIMESTAMP,RECORD,Rain_Tot\nTS,RN,mm\n,,Tot\n"2020-01-31 23:00:00",7,1\n'
        '"2020-02-01 00:00:00",8,2',
        'Plot: 1\n"#","Date Time, GMT-05:00","Rain, mm (LGR S/N: 1)"\n1,01/31/20 11:00:00 PM,1\n'
        "2,02/01/20 12:00:00 AM,2",
        'time,note,rain [mm]\n2020-01-31 23:00,"stray,1\n2020-02-01,5" of snow,2',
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
        (column("rain [mm]", 1, 2, 3).replace("2020-01-02", "soon"), "Line 3.*not a date"),
        (column("rain [mm]", 1, 2, 3).replace("2020-01-01", "2020-01-"), "Line 2.*not a date"),
        (column("a[mm] b[mm]", "1.5 2.5", "    3.5", separator=" "), "Line 3.*lacks a value"),
        ("time,rain [mm]\n2020-01-01 10:00 EST,1\n2020-01-01 11:00 XYZ,2", "Line 3.*time zone"),
        ("time,rain [mm]\n2020-01-01 00:00:01,1\n2020-01-01 00:00:02,1\n2120-01-01,1", "more than"),
        (column("rain [mm]", "", ""), "fewer than two"),
        (
            column("Q [mm]", 950, "1.250", 870, separator="\t").replace("Q", "P"),
            "Line 3.*DECIMAL_MARK",
        ),
        (column("rain (pints)", 1, 2), "'pints', which is no known unit"),
        (column("rain_tenths_mm", 1, 2), "does not state its unit"),
        ("d,rain [mm]\n2021-11-01,1\n2021-12-01,1\n13/01/2021,1\n14/01/2021,1", "line 4.*swapped"),
        ("", "no rows"),
        ("PK\3\4\0\0\0a" * 3 + "b" * 99, "not a workbook"),
        ("\1\0\2" + "b" * 99, "not a text file"),
    ],
)
def test_faults_are_named(text, message):
    with pytest.raises(InputError, match=message):
        read(text)


def test_a_minimum_and_a_maximum_give_the_mean_temperature():
    assert values(column("tmin [C],tmax [C]", "0,10", "2,4"), "temperature") == [5, 3]
    assert values(column("Tmin [C],Tavg [C],Tmax [C]", "0,4,10", "2,3,4"), "temperature") == [4, 3]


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
    pd.testing.assert_frame_equal(again.values, original.values, check_index_type=False)


def test_months_that_could_be_days_are_ambiguous():
    rows = [f"01/{month:02}/{year},{month}" for year in (2019, 2020) for month in range(1, 13)]
    with pytest.raises(InputError, match="DATE_ORDER"):
        read("\n".join(["date,rain [mm]", *rows]))


def test_grouped_thousands_ask_and_can_be_settled():
    text = column("Q [L/s]", "1.200", "800", separator=";")
    with pytest.raises(InputError, match=r"Line 2.*DECIMAL_MARK"):
        read(text, "discharge")
    assert values(text, "discharge", decimal_mark="comma") == [1.2, 0.8]
    assert values(text + "\n2020-01-03;1.000,5", "discharge") == [1.2, 0.8, 1.0005]


def test_a_row_of_nines_among_its_like_is_a_value():
    assert values(column("pressure [hPa]", 999.7, 999.9, 1000.2), "pressure")[1] == pytest.approx(
        99.99
    )
    assert np.isnan(values(column("Q [L/s]", 70, 999.9, 60), "discharge")[1])
    assert np.isnan(values(column("rain [mm]", 1, -1, 0), missing="-1 -2")[1])


def test_a_long_table_of_variables_with_their_units():
    rows = [
        f"2020-01-0{day},{site},{variable},{value + day},{unit}"
        for day in (1, 2)
        for site, value in (("Mill", 10), ("Farm", 20))
        for variable, unit in (("rainfall", "cm"), ("Tmin", "°C"), ("Tmax", "°C"))
    ]
    text = "\n".join(["date,site,variable,value,unit", *rows])
    assert read(text).values.to_dict("list") == {"Mill": [110, 120], "Farm": [210, 220]}
    assert read(text, "temperature").values.to_dict("list") == {"Mill": [11, 12], "Farm": [21, 22]}
    assert values(text, column="Farm") == [210, 220]


def test_the_sites_of_a_long_table_are_found_or_asked_for():
    def text(sites):
        rows = (
            f"2020-01-{day:02},{site},{day * n}"
            for n, site in enumerate(sites)
            for day in range(1, 9)
        )
        return "\n".join(["date,Messpunkt,rain [mm]", *rows])

    assert list(read(text(["Mill", "Farm"])).values) == ["Mill", "Farm"]
    with pytest.raises(InputError, match="SITE_COLUMN"):
        read(text([101, 102]))
    assert read(text([101, 102]), site_column="messpunkt").values["102"].sum() == 36


def test_a_month_to_each_row():
    days = ",".join(str(day) for day in range(1, 32))
    found = read(f"year,month,{days}\n2021,Jan,{days}\n2021,Feb,{days}", unit="mm").values.iloc[
        :, 0
    ]
    assert (len(found), found.sum(), found["2021-02-28"]) == (59, 496 + 406, 28)


def test_flow_as_a_depth_needs_the_area():
    text = column("Q [mm/day]", 1, 2)
    with pytest.raises(InputError, match="AREA_KM2"):
        read(text, "discharge")
    assert values(text, "discharge", area_km2=86.4) == pytest.approx([1, 2])
    assert values(text, "runoff") == [1, 2]


def test_other_columns_in_the_same_unit_are_not_sites():
    text = column(
        "precip [mm],snow depth [mm],air temp [C],soil temp [C],dew point [C]", *["1,2,3,4,5"] * 2
    )
    assert [
        read(text, one).values.to_numpy().tolist()[0]
        for one in ("precipitation", "temperature", "dew_point")
    ] == [[1], [3], [5]]


@pytest.mark.parametrize(
    ("header", "cell"), [("rain [in]", 3), ("rain [mm]", 0.1), ("temp [C]", 75)]
)
def test_the_implausible_is_warned_of(header, cell, feedback):
    days = pd.date_range("2020-01-01", periods=366).strftime("%Y-%m-%d")
    read("\n".join([f"date,{header}", *(f"{day},{cell}" for day in days)]), None, feedback)
    assert "implausible" in said(feedback)


def test_a_huge_file_is_refused_unread(tmp_path, feedback):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(document.LARGEST_FILE_MB * 10**6 + 1)
    with pytest.raises(InputError, match="larger than 500 MB"):
        read_series(tmp_path / "huge.csv", "precipitation", feedback)


@pytest.fixture
def typed_table(tmp_path):
    """A CSV whose columns GDAL and QGIS take as a date with a time, a number and text."""
    rows = [
        "when,rain [in],note",
        "2020-01-31 23:00:00,1,wet",
        "2020-02-01 00:00:00,,",
        "2020-02-01 01:00:00,0.5,",
    ]
    (tmp_path / "gauge.csv").write_text("\n".join(rows))
    (tmp_path / "gauge.csvt").write_text("DateTime,Real,String")
    return tmp_path / "gauge.csv"


def assert_is_that_table(path):
    found = flows_in(path)["rain [mm]"]
    assert found.index[0] == pd.Timestamp("2020-01-31 23:00")
    assert found.tolist() == pytest.approx([25.4, np.nan, 12.7], nan_ok=True)


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_spreadsheets(suffix, typed_table):
    book = typed_table.with_suffix(f".{suffix}")
    gdal.VectorTranslate(str(book), str(typed_table), format=suffix.upper())
    assert_is_that_table(run("importseries", INPUT=book)["OUTPUT"])
    gdal.VectorTranslate(str(book), str(typed_table), accessMode="update", layerName="copy")
    with pytest.raises(RefusedError, match=r"SHEET to one of: (gauge, copy|copy, gauge)"):
        run("importseries", INPUT=book)
    assert_is_that_table(run("importseries", INPUT=book, SHEET="Copy")["OUTPUT"])
    assert_is_that_table(run("importseries", INPUT=f"{book}|layername=copy")["OUTPUT"])


def test_a_workbook_keeps_the_time_and_calendar_that_its_style_hides():
    cells = '<c r="B{0}" s="1"><v>{1}</v></c><c r="D{0}" s="2"><v>{2}</v></c>'
    rows = [(4, 42399 + 23 / 24, 0.65), (5, 42400, 0.7)]
    parts = {
        "workbook.xml": '<w><workbookPr date1904="1"/><sheet name="a" r:id="1"/></w>',
        "_rels/workbook.xml.rels": '<r><Relationship Id="1" Target="a.xml"/></r>',
        "styles.xml": '<s><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="9"/></s>',
        "sharedStrings.xml": "<s><si><r><t>RH </t></r><r><t>[%]</t></r></si></s>",
        "a.xml": '<s><row r="2"><c r="B2" t="inlineStr"><is><t>when</t></is></c>'
        + '<c r="D2" t="s"><v>0</v></c></row>'
        + "".join(f'<row r="{row[0]}">{cells.format(*row)}</row>' for row in rows)
        + "</s>",
    }
    with zipfile.ZipFile(book := io.BytesIO(), "w") as archive:
        for name, text in parts.items():
            archive.writestr(f"xl/{name}", text)
    found = read(book.getvalue(), None).values["RH"].to_dict()
    assert found == {pd.Timestamp("2020-01-31 23:00"): 65, pd.Timestamp("2020-02-01"): 70}


def test_a_table_that_is_open_in_qgis(typed_table):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(typed_table), "my gauge", "ogr"))
    for given_as in (
        {"TABLE": layer},
        {"INPUT": layer},
        {"INPUT": layer.id()},
        {"INPUT": "my gauge"},
    ):
        assert_is_that_table(run("importseries", **given_as)["OUTPUT"])
    with pytest.raises(RefusedError, match="already an input"):
        run("importseries", TABLE=layer, OUTPUT=typed_table)
    QgsProject.instance().removeMapLayer(layer)


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        (
            "Ora [mm],Day [mm],Bourg-et-Comin [mm]",
            "7,1,3",
            {"Ora": 7, "Day": 1, "Bourg-et-Comin": 3},
        ),
        ("rain [mm],time of tmax", "1,14:{}5", {"rain": 1}),
        ("mm", "2", {"mm": 2}),
        ("Total Rain (mm),Total Precip (mm)", "1,2", {"Total Precip": 2}),
        ("A [mm],B [mm],B flag,A flag", "1,2,,trace", {"A": 1, "B": 2}),
    ],
)
def test_names_and_columns_that_mislead(header, cells, expected):
    found = read(column(header, *(cells.format(day) for day in range(4))))
    assert (found.step_s, found.values.iloc[0].to_dict()) == (86400, expected)
    assert found.start == pd.Timestamp("2020-01-01")


@pytest.mark.parametrize(
    "names", ["min [C],max [C]", "TN [C],TX [C]", "Low Temp [C],High Temp [C]"]
)
def test_names_of_the_extremes(names):
    text = f"year,month,day,{names}\n2021,7,1,12,26\n2021,7,2,12,26"
    assert values(text, "temperature") == [19, 19]


@pytest.mark.parametrize(
    ("names", "times"),
    [
        ("date,Uhrzeit", ["2020-01-01,1", "2020-01-01,2"]),
        ("date,time", ["2020-01-01,01.00", "2020-01-01,02.00"]),
        ("date,time", ["2020-01-01,0.041667", "2020-01-01,0.083333"]),
        ("YYYY,MM,DD,HH,MM", ["2020,1,1,1,0", "2020,1,1,2,0"]),
    ],
)
def test_hours_as_numbers(names, times):
    found = read("\n".join([f"{names},rain [mm]", *(f"{time},1" for time in times)]))
    assert (found.start, found.step_s) == (pd.Timestamp("2020-01-01 01:00"), 3600)


def test_records_side_by_side_keep_their_own_dates():
    found = read(
        "date,A [mm],date,B [mm]\n"
        "2021-01-01,1,2021-01-03,5\n2021-01-02,2,2021-01-04,6\n2021-01-03,3,,"
    )
    assert found.values.fillna(0).to_dict("list") == {"A": [1, 2, 3, 0], "B": [0, 0, 5, 6]}


def test_a_unit_does_not_turn_codes_into_rain():
    text = "STATIONS_ID;MESS_DATUM;QN_6;RS;RSF\n44;20210301;3;1.2;6\n44;20210302;3;0.0;0"
    with pytest.raises(InputError, match="set COLUMN"):
        read(text, unit="mm")
    assert values(text, unit="mm", column="RS") == [1.2, 0]


def test_a_title_is_not_the_header_of_numbered_gauges():
    text = "Rain at gauges,Source: agency,v2\n" + column("101,102", "1,2", "3,4")
    assert list(read(text, unit="mm").values) == ["101", "102"]
