"""Ford's storms: his tables, the worked examples, and hydrographs of known shape."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.analysis import storm_synthesis as synthesis
from karst_plugin.core.analysis.master_curve import MasterCurve
from karst_plugin.core.analysis.recession import LimbRules, recessions_of
from karst_plugin.core.analysis.regression import regression
from karst_plugin.core.analysis.separations import Separator
from karst_plugin.core.analysis.storms import StormRules, find_storms, timing_table
from karst_plugin.core.feedback import Feedback

from .flows import ACRE_KM2, CFS, DAY, HOUR, INCH, page_of, record, saved, several, sheet, table
from .toolbox import RefusedError, flows_in, run

CARIBOU_KM2 = 6080 * ACRE_KM2
HOURLY = table("ford-hourly-storms")
EXAMPLES = [
    ("ford-1971", 1.12, 13, 11, (1022.6, 15.978, 12.519, 35.747, 13.982, 21.260, 867.1)),
    ("ford-1970", 1.05, 5, 6, (962.5, 8.570, 11.843, 57.830, 12.864, 16.826, 945.6)),
]


def rain_of(depths, step_s=HOUR):
    return record(depths, step_s, "precipitation")


def test_his_regressions():
    lag = regression(HOURLY["precip_in"], HOURLY["lag_h"])
    assert (lag.intercept, lag.slope, lag.r) == pytest.approx((1.659, 9.660, 0.9243), abs=0.001)
    rise = regression(HOURLY["duration_h"], HOURLY["rise_h"].replace(11, 14))
    assert (rise.intercept, rise.slope, rise.r) == pytest.approx((3.934, 0.9261, 0.9988), abs=0.001)
    assert rise.test()[1] < 1e-6 and rise.test()[0] == pytest.approx(
        rise.r * (5 / (1 - rise.r**2)) ** 0.5
    )
    assert regression(HOURLY["antecedent_cfs"], HOURLY["response_time_h"]).test()[1] > 0.05
    storm = regression(HOURLY["peak_storm_calc_cfs"], HOURLY["peak_storm_obs_cfs"])
    total = regression(HOURLY["peak_total_calc_cfs"].replace(64, 69), HOURLY["peak_total_obs_cfs"])
    assert storm.r == pytest.approx(0.910, abs=0.005) and total.r == pytest.approx(0.900, abs=0.002)


def test_his_peaks_of_1971():
    law, storms = synthesis.fords_coefficients("ford-1971", CARIBOU_KM2), HOURLY[3:]
    peaks = map(law.storm_peak, storms["precip_in"] * INCH, law.rise_h.at(storms["duration_h"]))
    assert np.array(list(peaks)) / CFS == pytest.approx([11.4, 10.2, 23.7, 26.0], rel=0.05)


def triangles(volumes_m3, rains_mm, folder, area_km2):
    """A record of separate storms with those volumes over a steady base."""
    shape = np.r_[0, 0, np.linspace(0, 1, 5), np.exp(-np.arange(1, 200) / 8)]
    flow = np.concatenate([1 + one * shape / shape.sum() / HOUR for one in volumes_m3])
    rain = np.concatenate([np.eye(len(shape))[2] * one for one in rains_mm])
    files = (
        saved(folder / "q.csv", flow, HOUR),
        saved(folder / "p.csv", rain, HOUR, "precipitation"),
    )
    return {"FLOW": files[0], "PRECIPITATION": files[1], "AREA": area_km2, "LEAST_RAIN": 1}


def test_his_depths_and_ratios(tmp_path):
    acre_foot = 43560 * CFS
    given = triangles(
        HOURLY["runoff_horizontal_acft"] * acre_foot,
        HOURLY["precip_in"] * INCH,
        tmp_path,
        CARIBOU_KM2,
    )
    storms = run("stormevents", **given).table("STORMS")
    assert storms["runoff_mm"].to_numpy() / INCH == pytest.approx(
        HOURLY["runoff_horizontal_in"], abs=0.005
    )
    daily = table("ford-daily-storms")
    given = triangles(
        daily["runoff_prior_recession_acft"] * acre_foot,
        daily["precip_acft"] / 506.67 * INCH,
        tmp_path,
        CARIBOU_KM2,
    )
    storms = run("stormevents", **given).table("STORMS")
    assert storms["horizontal_ratio"][1:].to_numpy() == pytest.approx(
        daily["response_printed"][1:], abs=0.01
    )
    assert storms["runoff_mm"].sum() / storms["rain_mm"].sum() == pytest.approx(0.1329, abs=0.0005)


@pytest.mark.parametrize(("preset", "inches", "hours", "before", "expected"), EXAMPLES)
def test_the_worked_examples(preset, inches, hours, before, expected):
    law = synthesis.fords_coefficients(preset, CARIBOU_KM2)
    storm = synthesis.uniform_storm(inches * INCH, hours)
    (flood,) = synthesis.floods_of(storm, synthesis.Synthesis(law, before * CFS), Feedback())
    found = (
        flood.volume_m3 / CFS / HOUR, flood.peak_h - flood.start_h, flood.peak_h - hours / 2,
        flood.flow_at(flood.peak_h) / CFS, flood.break_h - flood.peak_h,
        flood.flow_at(flood.peak_h + 24) / CFS, flood.drawn_m3 / CFS / HOUR,
    )  # fmt: skip
    assert found == pytest.approx(expected, rel=1e-3)

    flow = record(flood.flow_at(np.arange(0, 200, 0.25) + flood.peak_h % 0.25), HOUR / 4)
    curve = recessions_of(flow, None, LimbRules(), Feedback()).master
    assert list(vars(curve).values()) == pytest.approx(list(vars(law.curve).values()), rel=1e-3)
    rain = rain_of(
        np.r_[[inches * INCH / hours / 4] * 4 * hours, [0] * (800 - 4 * hours)], HOUR / 4
    )
    storms = find_storms(flow, rain, StormRules(), Feedback())
    volume = Separator(flow, curve).volumes(storms, Feedback())["horizontal"][0]
    assert volume / CFS / HOUR == pytest.approx(expected[-1], rel=1e-3)


def test_the_conserving_form_holds_the_volume_of_all_the_rain(tmp_path):
    storm = saved(tmp_path / "p.csv", [5] * 4 + [0] * 9 + [10] * 2, HOUR, "precipitation")
    given = {"COEFFICIENTS": "ford-1971", "AREA": 20, "STORM": storm, "ANTECEDENT_FLOW": 0.3}
    made = run("stormhydrograph", FORM="conserving", **given)
    expected = 20 * 1000 * (2 * 0.254 + 0.14 * 40)
    assert (made["RUNOFF_VOLUME"], made["DRAWN_VOLUME"]) == pytest.approx((expected, expected))
    assert (flows_in(made["OUTPUT"]) - 0.3).sum().iloc[0] * HOUR == pytest.approx(
        expected, rel=0.005
    )
    assert "20 mm fell before" in run("stormhydrograph", **given).log


def test_a_rise_does_not_start_before_its_rain():
    law, feedback = synthesis.fords_coefficients("ford-1971", CARIBOU_KM2), Feedback()
    (flood,) = synthesis.floods_of(
        synthesis.uniform_storm(50, 71), synthesis.Synthesis(law, 0), feedback
    )
    assert flood.start_h == 0 and "shortened" in str(feedback.warnings[0])


def test_timing_and_every_separation_of_a_triangle():
    flow = record(np.interp(range(200), [0, 12, 22, 62], [1, 1, 11, 1]), HOUR)
    rain = rain_of(np.r_[[0] * 10, 4, 8, [0] * 188])
    storms = find_storms(flow, rain, StormRules(), Feedback())
    timing = timing_table(storms, flow, rain, 0.9).iloc[0]
    names = ["rain_mm", "duration_h", "response_h", "rise_h", "lag_h", "antecedent_m3_s"]
    assert list(timing[names]) == pytest.approx([12, 2, 2.5, 10, 22 - 32 / 3, 1])

    area = 0.25 / (0.05 * CFS / 2.589988)  # Hewlett's line then rises by 0.25 m3/s an hour
    separator = Separator(flow, MasterCurve(2.4, 0.24, 6.0), area, days=1, holds_level=True)
    found = separator.volumes(storms, Feedback()).iloc[0] / HOUR
    assert found["horizontal"] == pytest.approx(250)
    assert found["quick_flow"] == pytest.approx(50 + 150 - 30 * 2.5)
    assert found["prior_recession"] == pytest.approx(50 + 150 - 20 * 2.5)
    assert found["hewlett_hibbert"] == pytest.approx(7.5 * 25 / 2, rel=1e-4)
    assert found["n_day"] == pytest.approx(50 + 24 * 7 - 34 * 2)
    decaying = replace(separator, holds_level=False).volumes(storms, Feedback()).iloc[0] / HOUR
    lost, end = 10 - 100 * (1 - np.exp(-0.1)), 1 - np.exp(-0.1)
    assert decaying["depletion"] == pytest.approx(50 + 24 * 5 + lost + 12 * end, rel=1e-4)


def test_a_complex_event_is_shared_between_its_storms():
    pulse = np.r_[np.linspace(0, 1, 11), np.exp(-0.05 * np.arange(1, 600))]
    flow = record(np.r_[[0] * 5, 4 * pulse, [0] * 30] + np.r_[[0] * 35, 2 * pulse], HOUR)
    rain = rain_of(20 * np.isin(range(645), [5, 35]))
    storms = find_storms(flow, rain, StormRules(), Feedback())
    found = Separator(flow, MasterCurve(1.2, 1.2)).volumes(storms, Feedback())["horizontal"]
    assert found.to_numpy() / HOUR == pytest.approx([4 * 25, 2 * 25], rel=0.02)
    assert timing_table(storms, flow, rain, 0.9)["is_complex"].all()


def test_episodes_gaps_early_rises_and_the_antecedent_index():
    flow = np.tile([1, 1, 1, 5, 3, 2, 1.5, 1.2, 1, 1.0], 5)
    flow[10:20], flow[24], flow[31:33] = 1, np.nan, (2, 3)
    rain, feedback = rain_of(np.tile(10 * np.eye(10)[3], 5), DAY), Feedback()
    storms = find_storms(record(flow), rain, StormRules(), feedback)
    timing = timing_table(storms, record(flow), rain, 0.9)
    assert [one.peak for one in storms] == [3, 33, 43] and "1 events" in str(feedback.warnings[0])
    assert list(timing["response_h"]) == [0, -60, 0] and list(timing["wetness"]) == [
        "dry",
        "normal",
        "wet",
    ]
    assert timing["antecedent_index_mm"][1] == pytest.approx(10 * (0.9**10 + 0.9**20 + 0.9**30))


def test_own_events_a_fit_and_us_units(tmp_path):
    rains = np.array([10, 20, 30, 40, 50, 60.0])
    given = triangles(2000 * rains, rains, tmp_path, 10)
    fitted = run("stormhydrograph", STORM_DEPTH=45, **given)
    assert (
        fitted["RUNOFF_VOLUME"] == pytest.approx(90_000, rel=0.01)
        and fitted["PEAK_CORRELATION"] > 0.999
    )
    events = sheet(tmp_path / "e.csv", "start;end\n2001-04-01;2001-04-03\n2001-05-20;2001-05-20\n")
    made = run("stormevents", **given | {"AREA": 10 / 2.589988, "UNITS": "us", "EVENTS": events})
    assert made.table("STORMS")["runoff_in"].tolist() == pytest.approx([2 / INCH], rel=0.01)
    assert "1 events are left out" in page_of(made)
    line = run("stormevents", **given | {"AREA": 10 / 2.589988, "UNITS": "us"}).table("RELATIONS")
    assert line.iloc[0][["effect", "cause"]].tolist() == ["runoff_in", "rain_in"]
    assert line["slope"][0] == pytest.approx(0.2, rel=0.01)
    with pytest.raises(RefusedError, match="No storm is found"):
        run("stormevents", **given | {"LEAST_RAIN": 100})
    with pytest.raises(RefusedError, match="A fit needs 5 storms"):
        run("stormhydrograph", **given | {"LEAST_RAIN": 35})


def test_the_review_formulas_in_their_own_units():
    given = {
        "STREAM_LENGTH": 8, "CENTRE_LENGTH": 4, "SNYDER": 2, "STREAM_SLOPE": 0.01,
        "BELL_KAR": 2.05, "AREA": 9.5, "RUNOFF_COEFFICIENT": 0.5, "INTENSITY": 2,
        "FIRST_CAPACITY": 3, "LAST_CAPACITY": 0.5, "CAPACITY_DECAY": 1, "SHEET_DEPTH": 12,
        "GROUND_SLOPE": 0.04, "ROUGHNESS": 0.1, "CONDUCTIVITY": 16.5, "GRADIENT": 0.07,
        "TOTAL_RAIN": 12, "TOTAL_EVAPORATION": 7, "TOTAL_RUNOFF": 6, "STORM_DURATION": 2,
    }  # fmt: skip
    expected = pd.Series(
        {
            "SNYDER_LAG": 2 * 32**0.3,
            "TAYLOR_SCHWARZ_LAG": 6 * np.exp(0.424 / 32**0.36),
            "BELL_KAR_LAG": 2.05 * 9.5**0.33,
            "RATIONAL_PEAK": 1.008 * 6080,
            "HORTON_CAPACITY": 0.5 + 2.5 / np.e**2,
            "SHEET_FLOW": 1.486 * 2,
            "DARCY_VELOCITY": 1.155,
            "STORAGE_CHANGE": -1,
        }
    )
    made = run("stormhydrograph", UNITS="us", **given)
    assert [made[name] for name in expected.index] == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("ratios", "freedom", "printed"),
    [
        ([0.22, 0.14, 0.10, 0.10, 0.09, 0.04, 0.03, 0.03], 1, 0.064),
        ([0.42, 0.39, 0.36, 0.34, 0.32, 0.27, 0.21, 0.2, 0.19, 0.15, 0.14, *[0.03] * 5], 0, 0.136),
    ],
)
def test_the_spread_of_response_in_his_table_13(ratios, freedom, printed, tmp_path):
    given = triangles(np.array(ratios) * 500_000, [50] * len(ratios), tmp_path, 10)
    found = run("stormevents", **given).table("STORMS")["horizontal_ratio"]
    assert found.std(ddof=freedom) == pytest.approx(printed, abs=0.001)


def test_a_flashy_record_with_no_long_limb_and_a_chosen_gauge(tmp_path):
    flow, rain = np.tile([1, 9, 3.0], 8), np.tile([0, 20, 0.0], 8)
    made = run(
        "stormevents",
        FLOW=saved(tmp_path / "q.csv", flow),
        PRECIPITATION=several(tmp_path / "p.csv", "precipitation", far=0 * rain, near=rain),
        PRECIPITATION_SITE="near",
    )
    assert made["STORM_COUNT"] == 8 and "no long falling limb" in made.log
    assert made.table("STORMS")["runoff_m3"][0] == pytest.approx((8 + 2) * DAY)
