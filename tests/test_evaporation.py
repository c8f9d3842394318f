"""Potential evaporation against the worked examples of FAO-56 and of the studies."""

import numpy as np
import pandas as pd
import pytest

from karst_plugin.core.messages import InputError
from karst_plugin.core.series import regular_times
from karst_plugin.core.weather import evaporation
from karst_plugin.core.weather.evaporation import laws, normals, sun

from .builders import series
from .toolbox import RefusedError, flows_in, run

# Example 18 of FAO-56: Brussels on 6 July, with the wind at 10 m.
BRUSSELS = {"Tmax [C]": 21.5, "Tmin [C]": 12.3, "RHmax [%]": 84, "RHmin [%]": 63,
            "wind [km/h]": 10, "sunshine [h]": 9.25}  # fmt: skip
AT_BRUSSELS = {"LATITUDE": 50.8, "ELEVATION": 100, "WIND_HEIGHT": 10}


@pytest.fixture
def evaporate(tmp_path):
    def made(columns, start="2019-07-06", step_h=24, steps=2, **parameters):
        times = regular_times(pd.Timestamp(start), steps, 3600 * step_h)
        pd.DataFrame(columns, times).to_csv(tmp_path / "weather.csv")
        results = run("potentialevaporation", TEMPERATURE=tmp_path / "weather.csv", **parameters)
        return flows_in(results["OUTPUT"]).iloc[:, 0].to_numpy(), results

    return made


def test_daily_penman_monteith_matches_example_18(evaporate):
    mm, results = evaporate(BRUSSELS, **AT_BRUSSELS)
    assert (mm[0], results["USED_METHOD"]) == (pytest.approx(3.88, rel=0.005), "penman-monteith")
    assert "Penman-Monteith" in results.log


def test_it_matches_from_the_examples_vapour_and_radiation_too(evaporate):
    columns = {"tmax [C]": 21.5, "tmin [C]": 12.3, "vapour pressure [hPa]": 14.09}
    columns |= {"u [m/s]": 2.078, "solar radiation [MJ m-2]": 22.07}
    assert evaporate(columns, LATITUDE=50.8, ELEVATION=100)[0][0] == pytest.approx(3.88, rel=0.005)


def test_from_temperature_alone_it_matches_example_20(evaporate):
    """Near Lyon in July: 4.56 mm with the stand-ins, and 5.0 by Hargreaves."""
    lyon = {"tmax [C]": 26.6, "tmin [C]": 14.8}, "2019-07-15"
    place = {"LATITUDE": 45.72, "ELEVATION": 200}
    mm, results = evaporate(*lyon, METHOD="penman-monteith", **place)
    assert mm[0] == pytest.approx(4.56, rel=0.005)
    assert "With no wind" in results.log
    mm, results = evaporate(*lyon, **place)
    assert (mm[0], results["USED_METHOD"]) == (pytest.approx(5.0, rel=0.01), "hargreaves")


def test_hourly_penman_monteith_matches_example_19(evaporate):
    """N'Diaye on 1 October, from 2 to 3 and from 14 to 15 hours."""
    night, day = [28, 90, 1.9, 0], [38, 52, 3.3, 2.45]
    hours = np.array([night] * 14 + [day]).T
    columns = dict(zip(["T [C]", "RH [%]", "wind [m/s]", "Rs [MJ/m2/h]"], hours))
    place = {"LATITUDE": 16.2167, "LONGITUDE": -16.25, "UTC_OFFSET": -1, "ELEVATION": 8}
    mm, _ = evaporate(columns, "2019-10-01", 1, 15, **place)
    assert (mm[2], mm[14]) == (pytest.approx(0.0, abs=0.005), pytest.approx(0.63, rel=0.01))
    assert sun.radiation_in_hours(274, 16.2167, 14 - 1.25 / 15, 1) == pytest.approx(
        3.543, abs=0.002
    )


@pytest.mark.parametrize("latitude", [-35, 47, 80])
def test_the_hours_of_sun_add_up_to_the_day(latitude):
    hours = sun.radiation_in_hours(172, latitude, np.arange(24) + 0.4, 1)
    assert hours.sum() == pytest.approx(sun.extraterrestrial_radiation(172, latitude))


def test_hamon_matches_check_c8_by_the_day_and_by_the_hour(evaporate):
    assert laws.hamon_daylight_hours(7, 15, 38.5) == pytest.approx(14.39, abs=0.01)
    options = {"start": "2019-07-15", "METHOD": "hamon", "LATITUDE": 38.5}
    assert evaporate({"temp [C]": 20}, **options)[0][0] == pytest.approx(3.47, abs=0.01)
    hourly, _ = evaporate({"temp [C]": 20}, step_h=1, steps=24, **options)
    assert hourly.sum() == pytest.approx(3.47, abs=0.01)
    assert hourly[[3, 11, 12, 20]] == pytest.approx(
        np.array([0, 1, 1, 0]) * 3.47 / (0.75 * 14.39), abs=0.002
    )


def test_the_weather_formula_of_devries(evaporate):
    columns = {"temp [F]": 70, "dew point [F]": 50, "wind [mi/day]": 100, "radiation [ly/day]": 600}
    mm, _ = evaporate(columns, METHOD="devries-weather", WIND_HEIGHT=0.6096)
    assert mm[0] / 25.4 == pytest.approx(0.2183, rel=0.001)
    assert laws.wind_at_pan(1, 20 * 0.3048) == pytest.approx(0.5012, rel=0.001)


def test_the_pan_formula_of_devries(evaporate):
    columns = {"pan [in]": 0.3, "air temp [F]": 70, "water temp [F]": 75, "wind [mi/day]": 100}
    columns["pressure [inHg]"] = 29
    mm, results = evaporate(columns, PAN_HEAT_SHARE=0.6, WIND_HEIGHT=0.6096)
    assert (mm[0] / 25.4, results["USED_METHOD"]) == (pytest.approx(0.2300, rel=0.001), "pan")
    assert evaporate({"pan [mm]": 10})[0][0] == pytest.approx(7)


def test_a_step_that_lacks_weather_falls_to_the_next_method_or_the_normals(evaporate):
    columns = {
        "tmean [C]": [15, 15, 15, np.nan],
        "tmin [C]": [10, 10, np.nan, np.nan],
        "tmax [C]": 20,
    }
    mm, results = evaporate(columns, "2019-09-01", steps=4, LATITUDE=-20)
    assert mm[2:] == pytest.approx([32.2 / 2.45 * 0.2, np.nan], abs=0.005, nan_ok=True)
    assert all(word in results.log for word in ("Hargreaves", "Oudin", "1 steps lack weather"))
    options = {"LATITUDE": -20, "METHOD": "hargreaves", "EVAPORATION_NORMALS": "60 " * 12}
    assert evaporate(columns, "2019-09-02", steps=4, **options)[0][2:] == pytest.approx([2, 2])


def test_several_sites_and_columns_that_are_not_what_they_seem(evaporate):
    lyon = {
        f"{site} {end} [C]": value
        for site in "AB"
        for end, value in (("tmin", 14.8), ("tmax", 26.6))
    }
    others = {"max wind [m/s]": 9, "extraterrestrial radiation [W/m2]": 480, "rh max [%]": 95}
    mm, results = evaporate(lyon | others, "2019-07-15", LATITUDE=45.72)
    assert (mm[0], results["USED_METHOD"]) == (pytest.approx(5.0, rel=0.01), "hargreaves")
    gusty = BRUSSELS | {"wind max [km/h]": 50}
    assert evaporate(gusty, **AT_BRUSSELS)[0][0] == pytest.approx(3.88, rel=0.005)


def test_weather_in_several_files_and_a_method_that_lacks_some(evaporate, tmp_path):
    days = regular_times(pd.Timestamp("2019-07-05"), 4, 86400)
    warmth = {name: BRUSSELS[name] for name in ("Tmax [C]", "Tmin [C]")}
    pd.DataFrame(BRUSSELS, days).drop(columns=[*warmth]).to_csv(tmp_path / "more.csv")
    mm, _ = evaporate(warmth, WEATHER=[str(tmp_path / "more.csv")], **AT_BRUSSELS)
    assert mm[0] == pytest.approx(3.88, rel=0.005)
    with pytest.raises(RefusedError, match="Hargreaves' formula needs the minimum"):
        evaporate({"temp [C]": 20}, METHOD="hargreaves", LATITUDE=50)


def test_radiation_matches_example_8_of_fao_56():
    assert sun.extraterrestrial_radiation(246, -20) == pytest.approx(32.2, abs=0.05)
    assert sun.extraterrestrial_radiation(355, 80) == 0


@pytest.mark.parametrize("steps_a_day", [1, 24])
def test_oudin_at_any_step(steps_a_day):
    days = series(
        "temperature", np.repeat([15.0, -9.0], steps_a_day), 86400 / steps_a_day, "2019-09-03"
    )
    daily = evaporation.from_temperature(days, -20).values.to_numpy().reshape(2, -1).sum(axis=1)
    assert daily == pytest.approx([32.2 / 2.45 * 0.2, 0], abs=0.005)


def test_normals_and_yearly_totals_add_up(tmp_path):
    days = regular_times(pd.Timestamp("2020-01-01"), 366, 86400)
    pd.DataFrame({"rain [mm]": 0}, days).to_csv(tmp_path / "rain.csv")

    def monthly(**given):
        made = run("potentialevaporation", PRECIPITATION=tmp_path / "rain.csv", **given)
        return flows_in(made["OUTPUT"]).groupby(days.month).sum().iloc[:, 0].to_numpy()

    for text in (
        "1 2 3 4 5 6 7 8 9 10 11 12",
        "1,2,3,4,5,6,7,8,9,10,11,12",
        "1,0;2;3;4;5;6;7;8;9;10;11;12",
    ):
        assert monthly(EVAPORATION_NORMALS=text) == pytest.approx(np.arange(1, 13))
    south = monthly(YEARLY_EVAPORATION=800, LATITUDE=-40)
    assert south.sum() == pytest.approx(800)
    assert (south.argmax(), south.argmin()) == (11, 5)
    with pytest.raises(InputError, match="twelve"):
        normals.parse_monthly_values("1 2 3")
