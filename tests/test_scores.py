"""Measures of fit against the check values of the studies."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.analysis.diagnostics import bias_by_flow, bias_by_month, hspexp_table
from karst_plugin.core.analysis.evaluation import scores_by_year
from karst_plugin.core.analysis.measures_of_fit import MEASURES
from karst_plugin.core.messages import InputError
from karst_plugin.core.selection import parse_months
from karst_plugin.core.site_names import under_site_names

from .builders import series
from .toolbox import RefusedError, run

DAYS = pd.date_range("2001-01-01", "2002-12-31", name="time")


def measures(simulated, observed, *names):
    return [
        MEASURES[one].of(np.array(simulated, float), np.array(observed, float)) for one in names
    ]


def test_lamonts_statistics():
    names = "bias", "nse", "e1", "d1", "mae", "rmse", "rmse-systematic", "rmse-unsystematic", "r"
    expected = -10, 0.76, 0.5, 0.7273, 1.2, 1.5492, 1.3266, 0.8, 0.9214
    assert measures([2, 2, 2, 5, 7], [1, 2, 3, 4, 10], *names) == pytest.approx(expected, abs=1e-4)


def test_the_parts_of_lamonts_printed_error():
    r = (660.61**2 + 508.65**2 + (459.87 - 429.56) ** 2 - 363.68**2) / (2 * 660.61 * 508.65)
    one, other = np.array([1, -1, 1, -1]), np.array([1, 1, -1, -1])
    simulated = 429.56 + 508.65 * (r * one + np.sqrt(1 - r**2) * other)
    found = measures(
        simulated, 459.87 + 660.61 * one, "nse", "rmse-systematic", "rmse-unsystematic"
    )
    assert found == pytest.approx([0.70, 235.81, 276.75], rel=0.01)


def test_cowards_scores_of_a_flood_that_is_a_day_early():
    simulated, observed = [1, 8, 4, 0, 2, 1, 1], [1, 1, 8, 5, 4, 2, 1]  # the dry day is skipped
    found = measures(simulated, observed, "u1", "u2", "u3", "u4")
    assert found == pytest.approx([69.315, 0, -115.525, 184.839], abs=1e-3)


def test_kling_gupta_and_the_transformed_forms():
    observed = np.array([0, 1, 4, 9, 16.0])
    assert measures(1.21 * observed, observed, "kge", "root-kge") == pytest.approx(
        [1 - 0.21 * 2**0.5, 1 - 0.1 * 2**0.5]
    )
    assert measures([6] * 5, observed, "kge", "nse") == pytest.approx([1 - 2**0.5, 0])
    assert measures([1, 4, 9, 16, 25], observed, "root-nse") == pytest.approx([0.5])
    logs = np.log([observed + 0.06, 2 * observed + 0.06])
    expected = 1 - np.mean(np.diff(logs, axis=0) ** 2) / logs[0].var()
    for unit in (1, 1000):
        assert measures(2 * unit * observed, unit * observed, "log-nse") == pytest.approx(
            [expected]
        )
    assert np.isnan(measures(observed, [0.1] * 5, "nse", "kge", "r", "e1")).all()


def test_hspexp_and_the_bias_tables():
    since_rain = np.arange(len(DAYS)) % 10
    observed = pd.Series(0.9**since_rain, DAYS)
    wet_summer = observed * np.where(DAYS.month.isin([6, 7, 8]), 1.3, 1)
    errors = [
        row[1]
        for row in hspexp_table(pd.DataFrame({"simulated": 1.2 * observed, "observed": observed}))
    ]
    assert errors == pytest.approx([20, 20, 20, 0, 0], abs=1e-9)
    faster = pd.DataFrame({"simulated": 0.8**since_rain, "observed": observed})
    assert hspexp_table(faster)[3][1] == pytest.approx(0.1)
    pairs = pd.DataFrame({"simulated": wet_summer, "observed": observed})
    assert hspexp_table(pairs)[4][1] == pytest.approx(30)
    assert bias_by_month(pairs)["bias"][[5, 6]].tolist() == pytest.approx([0, 30])
    assert bias_by_flow(pairs, [0.5, 0.95])["count"].to_dict() == {0: 219, 0.5: 438, 0.95: 73}


def test_months():
    assert parse_months("11 - 2, 07") == [1, 2, 7, 11, 12]
    with pytest.raises(InputError, match="MONTHS has '13'"):
        parse_months("13")


def test_evaluate_with_gaps_another_step_and_filters(tmp_path):
    hours = pd.date_range(DAYS[0], periods=24 * len(DAYS), freq=pd.Timedelta(hours=1), name="time")
    daily = pd.Series(1.0 + np.arange(len(DAYS)) % 7, DAYS)
    is_wrong = DAYS.month.isin([3]) | (daily > 6) | (DAYS.year == 2002)
    wave = np.sin(hours.hour.to_numpy() * np.pi / 12) / 2
    simulated = pd.Series(np.repeat((daily + is_wrong).to_numpy(), 24) + wave, hours)
    files = {"SIMULATED": tmp_path / "ours.csv", "OBSERVED": tmp_path / "theirs.csv"}
    simulated.rename("Spring [m3/s]").to_csv(files["SIMULATED"])
    (1000 * daily).mask(DAYS.day == 5).rename("flow [L/s]").to_csv(files["OBSERVED"])
    made = run("evaluate", **files, PERIOD="2001-01-01/2001-12-31", MONTHS="4-2", MOST_FLOW=6)
    assert [made[name] for name in ("NSE", "KGE", "BIAS")] == pytest.approx([1, 1, 0], abs=1e-9)
    assert made.table("SCORES")["count"][0] == (~is_wrong & (DAYS.day != 5)).sum()
    assert "Criterion of HSPEXP" in Path(made["REPORT"]).read_text(encoding="utf-8")
    with pytest.raises(RefusedError, match="leaves no observations"):
        run("evaluate", **files, PERIOD="1990-01-01/1990-12-31")


def test_cowards_measures_year_by_year():
    observed, early = [1, 1, 8, 4, 2, 1], [1, 8, 4, 2, 1, 1]
    pairs = pd.DataFrame(
        {"simulated": early + observed, "observed": observed * 2},
        pd.date_range("2019-12-26", periods=12),
        dtype=float,
    )
    first, second = scores_by_year(pairs)
    assert first[:2] == ("2019", 6)
    assert first[4:] == pytest.approx((69.315, 0, -115.525, 184.839), abs=1e-3)
    assert second[2:] == pytest.approx((1, 0, 0, 0, 0, 0))


def test_columns_match_sites_in_any_case_and_spacing():
    flows = series("discharge", {"MILL  spring": [1, 2], "weir": [3, 4]})
    named = under_site_names(flows, ["Blue Hole", "Mill Spring"], "Blue Hole")
    assert named.values.to_dict("list") == {"Mill Spring": [1, 2]}
    twice = series("discharge", {"mill spring": [1, 2], "Mill  Spring": [3, 4]})
    with pytest.raises(InputError, match="Several columns of 'test' are named after 'Mill Spring'"):
        under_site_names(twice, ["Mill Spring"], None)
