"""Faults of a record's times and totals: each is repaired, counted and flagged."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.flags import Flag
from karst_plugin.core.messages import InputError

from .records import column, every, read, rows_flagged, said, timed, values
from .toolbox import flows_in, run


def test_codes_and_traces_are_flagged():
    found = read(column("rain [mm]", 1, -9999, "T", "<0.1", "Ice", "2.5e"))
    assert found.values["rain"].tolist() == pytest.approx(
        [1, np.nan, 0, 0, np.nan, 2.5], nan_ok=True
    )
    flagged = [rows_flagged(found, one) for one in (Flag.MISSING_CODE, Flag.TRACE, Flag.ESTIMATED)]
    assert flagged == [[1, 4], [2, 3], [5]]


@pytest.mark.parametrize(("rule", "kept"), [("auto", 6), ("first", 3), ("last", 9), ("sum", 12)])
def test_duplicates(rule, kept, feedback):
    text = column("rain [mm]", 1, 2, 3) + "\n2020-01-03,9\n2020-01-02,\n2020-01-01,1"
    found = read(text, feedback=feedback, duplicates=rule)
    assert found.values["rain"].tolist() == [1 + (rule == "sum"), 2, kept]
    if rule != "sum":
        assert (rows_flagged(found, Flag.DUPLICATE), rows_flagged(found, Flag.CONFLICT)) == (
            [0, 1],
            [2],
        )
        assert "1 values of 'file.csv' are flagged conflict" in said(feedback)


@pytest.mark.parametrize("zone", ["Europe/Zurich", "America/Chicago", "Australia/Sydney"])
@pytest.mark.parametrize("minutes", [15, 60])
@pytest.mark.parametrize("is_told", [False, True])
def test_a_clock_that_keeps_summer_time(zone, minutes, is_told, feedback):
    start = "2021-06-15" if zone.startswith("Australia") else "2021-01-15"
    true = every(minutes, 340 * 1440 // minutes, start)
    wall = pd.date_range(pd.Timestamp(start, tz=zone), periods=len(true), freq=true.freq)
    depths = np.arange(len(true)) % 7 / 100
    text = timed(wall.tz_localize(None), depths)
    found = read(text, feedback=feedback, time_zone=zone if is_told else None)
    assert found.values["rain"].to_dict() == dict(zip(true, depths))
    assert len(rows_flagged(found, Flag.CLOCK_CHANGE)) == 2
    assert ("TIME_ZONE" in said(feedback)) != is_told


def test_a_clock_that_does_not_change_is_left_alone(feedback):
    times = every(60, 24 * 365, "2021-01-01").drop(pd.Timestamp("2021-03-28 02:00"))
    found = read(timed(times, np.zeros(len(times))), feedback=feedback).values["rain"]
    assert list(found.index[found.isna()]) == [pd.Timestamp("2021-03-28 02:00")]
    with pytest.raises(InputError, match="clocks of America/New_York skip"):
        read(timed(times, np.zeros(len(times))), time_zone="America/New_York")


def test_zone_codes_give_standard_time_or_the_clock_asked_for():
    text = "time,rain [mm]\n2020-11-01 01:00 EDT,1\n2020-11-01 01:00 EST,2\n2020-11-01 02:00 EST,3"
    assert (read(text).start, values(text)) == (pd.Timestamp("2020-11-01 00:00"), [1, 2, 3])
    assert read(text, utc_offset=0).start == pd.Timestamp("2020-11-01 05:00")


def test_drift_is_mapped_linearly_as_ford_did():
    true = every(60, 101)
    gained = true + pd.to_timedelta(np.arange(101) * 24, "s")  # 40 minutes in all
    found = read(timed(gained, np.arange(101) % 3), clock_error=40)
    assert found.values["rain"].to_dict() == dict(zip(true, np.arange(101) % 3))


def test_jitter_is_moved_onto_the_steps():
    late = pd.to_timedelta([0, 3, -2, 40, 0, 0, 0], "s")
    found = read(timed(every(15, 7) + late, range(7)))
    assert found.values["rain"].to_dict() == dict(zip(every(15, 7), range(7)))
    assert rows_flagged(found, Flag.DRIFT) == [1, 2, 3]


@pytest.mark.parametrize("seed", range(30))
def test_no_fault_of_time_changes_the_total(seed):
    """Steps change, the clock drifts and jumps, and rows go missing or repeat."""
    random = np.random.default_rng(seed)
    steps = random.choice([300, 900, 1800, 3600, 21600], 3)
    spans = np.repeat(steps, random.integers(20, 60, 3)) + random.integers(0, 3)
    spans[random.integers(len(spans))] += 437
    times = pd.Timestamp("2020-01-01") + pd.to_timedelta(np.cumsum(spans), "s")
    rows = np.flatnonzero(random.random(len(times)) > 0.05)
    depths = random.integers(0, 50, len(times)) / 10
    written = random.permutation([*rows, *rows[:5]])
    stamps = ("start", "end")[seed % 2]
    for options in ({}, {"step": 1440, "coverage": 0}, {"step": 7, "coverage": 0}):
        found = read(timed(times[written], depths[written]), stamps=stamps, **options).values[
            "rain"
        ]
        assert found.sum() == pytest.approx(depths[rows].sum(), rel=1e-12)
        assert found.min() >= 0


def test_a_step_that_changes():
    times = [*every(60, 4), *every(15, 12, "2020-01-01 04:00")]
    found = read(timed(times, [4] * 4 + [2] * 12))
    assert found.values["rain"].tolist() == [1] * 16 + [2] * 12
    assert rows_flagged(found, Flag.STEP_CHANGE) == list(range(16))
    rates = values(timed(times, [4] * 4 + [2] * 12, "rain [mm/h]"), step=60)
    assert rates == [4] * 4 + [2] * 3
    flows = values(timed(times, [4] * 4 + [1, 3] * 6, "Q [m3/s]"), "discharge", step=60)
    assert flows == [4] * 4 + [2] * 3


def test_scattered_gaps_are_not_a_change_of_step():
    is_kept = np.random.default_rng(1).random(3000) > 0.3
    is_kept[[0, -1]] = True
    found = read(timed(every(60, 3000)[is_kept], np.full(3000, 0.1))).values["rain"]
    assert found.notna().tolist() == is_kept.tolist()


def test_a_longer_step_with_a_gap_is_missing_unless_asked(feedback):
    text = timed(every(360, 12), [1, 2, 3, 4, 5, "", 7, 8, 0, 0, 0, 0])
    assert values(text, feedback=feedback, step=1440) == pytest.approx([10, np.nan, 0], nan_ok=True)
    assert "COVERAGE" in said(feedback)
    found = read(text, step=1440, coverage=75)
    assert (found.values["rain"].tolist(), rows_flagged(found, Flag.INCOMPLETE)) == (
        [10, 20, 0],
        [1],
    )


def test_stamps_at_the_end_of_the_step():
    found = read(timed(every(60, 3, "2020-01-01 01:00"), [1, 2, 3]), stamps="end")
    assert found.values["rain"].to_dict() == dict(zip(every(60, 3), [1, 2, 3]))


def test_a_cumulative_trace_with_noise_a_gap_and_resets():
    trace = [300, 300, 302, 301.9, 302, "", 308, 1, 4, 4]
    found = read(timed(every(60, 10), trace), record="cumulative")
    assert found.values["rain"].tolist() == pytest.approx([0, 2, 0, 0, 3, 3, 1, 3, 0])
    assert (rows_flagged(found, Flag.RESET), rows_flagged(found, Flag.SHARED_TOTAL)) == (
        [6],
        [4, 5],
    )
    for stray in (0, 150):
        assert (
            sum(values(timed(every(60, 6), [100, 101, 102, stray, 102, 103]), record="cumulative"))
            == 3
        )
    emptied = [600, 602, 120, 121]
    assert values(timed(every(60, 4), emptied), record="cumulative") == [2, 0, 1]


def test_a_cumulative_trace_is_recognised_or_at_least_doubted(feedback):
    rain = np.where(np.arange(200) % 5 == 0, 2.0, 0)
    for header in ("rain [mm]", "cumulative rain [mm]"):
        assert values(timed(every(60, 200), rain.cumsum(), header)) == rain[1:].tolist()
    assert values(timed(every(60, 200), rain, "accumulated rain [mm]")) == rain.tolist()
    slight = rain[:30].cumsum()
    assert values(timed(every(1440, 30), slight), feedback=feedback) == slight.tolist()
    assert "looks cumulative" in said(feedback)


@pytest.mark.parametrize(
    "text",
    [
        column("rain [mm]", 1, "", "*", "*", 9, 2),
        column("rain [mm],days", "1,1", ",", ",", ",", "9,3", "2,"),
        column("rain [mm],flag", "1,", ",", ",acc", ",acc", "9,", "2,"),
    ],
)
def test_a_total_of_several_days(text):
    found = read(text)
    assert found.values["rain"].tolist() == pytest.approx([1, np.nan, 3, 3, 3, 2], nan_ok=True)
    assert (rows_flagged(found, Flag.SHARED_TOTAL), rows_flagged(found, Flag.TOTAL_ENDS)) == (
        [2, 3, 4],
        [4],
    )


def test_a_storage_gauge_and_monthly_totals():
    visits = "date,rain [mm]\n2020-01-01,0\n2020-01-05,8\n2020-01-07,1\n2020-01-14,7"
    assert values(visits, record="since-last-reading") == [0, *[2] * 4, 0.5, 0.5, *[1] * 7]
    months = "date,rain [mm]\n2021-01-31,31\n2021-02-28,56\n2021-03-31,0"
    assert values(months) == pytest.approx([1] * 31 + [2] * 28 + [0] * 31)


@pytest.mark.parametrize(
    "text",
    ["month,rain [mm]\n2021-01,31\n2021-02,56", "year,month,rain [mm]\n2021,1,31\n2021,2,56"],
)
def test_months_without_a_day(text):
    assert values(text) == pytest.approx([1] * 31 + [2] * 28)


def test_a_code_for_the_days_of_a_total_is_not_a_length():
    assert values(column("rain [mm],days", "1,299999", "2,")) == [1, 2]


def test_the_tips_of_a_bucket_ask_for_record():
    seconds = [65, 130, 130, 700, 1911, 2005, 11000, 11900, 13007]
    text = timed(pd.Timestamp("2020-01-01") + pd.to_timedelta(seconds, "s"), [0.5] * 9)
    with pytest.raises(InputError, match=r"ambiguous.*RECORD"):
        read(text)
    assert values(text, record="events") == [3, 0, 0, 1.5]


def test_short_gaps_are_bridged_but_never_in_rain():
    cells = 1, "", 3, "", "", 6
    found = read(column("temp [C]", *cells), "temperature", bridge=24)
    assert found.values["temp"].tolist() == pytest.approx([1, 2, 3, np.nan, np.nan, 6], nan_ok=True)
    assert rows_flagged(found, Flag.FILLED) == [1]
    assert np.isnan(values(column("rain [mm]", *cells), bridge=24)[1])


def test_the_flags_are_in_the_output_and_read_back(tmp_path):
    text = column("<b>Mill</b> [mm]", "T", -99, "*", 4, 1) + "\n2020-01-05,1"
    (tmp_path / "rain.csv").write_text(text)
    made = run("importseries", INPUT=tmp_path / "rain.csv", QUANTITY="precipitation")
    assert list(flows_in(made["OUTPUT"])) == ["<b>Mill</b> [mm]"]
    flags = flows_in(made["FLAGGED"])["<b>Mill</b> flag"].tolist()
    assert flags == [
        "trace",
        "missing_code",
        "shared_total",
        "shared_total total_ends",
        "duplicate",
    ]
    assert "Yearly totals of '<b>Mill</b>'" in made.log
    page = Path(made["REPORT"]).read_text()
    assert "<b>" not in page
    assert '<td>shared_total</td><td class="number">2</td>' in page
    again = run("importseries", INPUT=made["FLAGGED"], QUANTITY="precipitation")
    assert Path(again["FLAGGED"]).read_text() == Path(made["FLAGGED"]).read_text()
