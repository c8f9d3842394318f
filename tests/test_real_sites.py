"""Real DEMs and records, from the toolbox, with nothing calibrated."""

import pandas as pd
import pytest

from benchmarks import sites

from .toolbox import flows_in, layer_in, points, run


def test_appenzell_from_a_dem_an_outlet_and_the_weather(data):
    folder = data("sitter-appenzell")
    made = run(
        "modelfromdem",
        DEM=folder / "dem.tif",
        OUTLETS=points("EPSG:2056", [sites.APPENZELL_OUTLET]),
        **dict.fromkeys(("PRECIPITATION", "TEMPERATURE", "EVAPORATION"), folder / "meteo.csv"),
    )
    results = run("simulate", MODEL=made["MODEL"])
    (simulated,) = flows_in(results["HYDROGRAPHS"]).to_numpy().T
    observed = pd.read_csv(folder / "discharge.csv")["Discharge (m3/s)"]
    assert len(simulated) == len(observed) == 14610
    assert simulated.mean() == pytest.approx(observed.mean(), rel=0.25)
    assert observed.corr(pd.Series(simulated)) >= 0.6
    assert results["BALANCE_ERROR"] <= 1e-9


def test_bear_spring_rises_after_the_storms_that_raise_the_real_one(data):
    folder = data("bear-spring")
    springs = pd.read_csv(folder / "karst_features.csv").query("Type == 'spring'")
    sinkholes = pd.read_csv(folder / "bear_sinkholes_coords.txt", sep=" ", header=None)
    rain = run("importseries", INPUT=folder / "selected_precipitation_CSV.csv", UNIT="in")
    made = run(
        "modelfromdem",
        DEM=folder / "dem_10m_derived.tif",
        SPRINGS=points("EPSG:26915", springs[["UTME", "UTMN"]].to_numpy(), ID=list(springs["ID"])),
        SINKHOLES=points("EPSG:26915", sinkholes.to_numpy()),
        SPRINGSHED=folder / "Bear_Springshed.geojson",
        PRECIPITATION=rain["OUTPUT"],
        YEARLY_EVAPORATION=sites.BEAR_EVAPORATION_MM,
        OBSERVED=folder / "discharge_2017_2020.csv",
        OBSERVED_AT=sites.BEAR_SPRING,
    )
    results = run("simulate", MODEL=made["MODEL"])
    assert results["BALANCE_ERROR"] <= 1e-9
    simulated = flows_in(results["HYDROGRAPHS"])[f"{sites.BEAR_SPRING} [m3/s]"]
    record = pd.read_csv(folder / "discharge_2017_2020.csv").tail(12_000)
    observed = record["Q [m3/s]"].set_axis(record["date"].map(pd.Timestamp))
    daily = (
        pd.DataFrame({"simulated": simulated, "observed": observed}).resample("D").max().dropna()
    )
    rises = daily / daily.shift(2)
    storms = rises[rises["observed"] > 1.5]
    assert len(simulated) == 2832
    assert len(storms) >= 3
    assert (daily["simulated"].rolling(3).max() > 1.5 * daily["simulated"].shift(3))[
        storms.index
    ].all()

    mapped, overlaps = (layer_in(made["MODEL"], name) for name in ("sinkholes", "overlaps"))
    assert len(mapped) == 84
    assert (mapped["cell"].notna() | (mapped["note"].fillna("") != "")).all()
    assert overlaps["area_m2"][overlaps["cell"].notna()].sum() == pytest.approx(4.629e6, rel=1e-3)
    assert overlaps["area_m2"].sum() == pytest.approx(
        layer_in(made["MODEL"], "subbasins")["area_m2"].sum()
    )
    drained = overlaps["area_m2"][overlaps["sinkhole"].isin(mapped["id"][mapped["cell"].notna()])]
    assert drained.sum() == pytest.approx(mapped["drainage_m2"][mapped["cell"].notna()].sum())


def test_appenzell_has_the_areas_that_pyflwdir_gives(data):
    dem, outlet = (
        data("sitter-appenzell") / "dem.tif",
        points("EPSG:2056", [sites.APPENZELL_OUTLET]),
    )
    deep = run("detectsinkholes", DEM=dem, MIN_DEPTH=30)
    for sinkholes, area in ((None, 87.5), (deep.layer("SINKHOLES"), 75.2)):
        result = run("delineatesubbasins", DEM=dem, OUTLETS=outlet, SINKHOLES=sinkholes)
        assert result["SURFACE_AREA_KM2"] == pytest.approx(area, rel=0.01)


def test_a_spring_alone_on_a_dem_smaller_than_its_surroundings(data, tmp_path):
    rain = tmp_path / "rain.csv"
    pd.DataFrame({"rain [mm]": 5.0}, pd.date_range("2020-01-01", periods=200)).to_csv(rain)
    made = run(
        "modelfromdem",
        DEM=data("plankermira-lidar") / "Nordwandschacht_dem.tif",
        SPRINGS=points("EPSG:32633", [(425380, 5275950)]),
        PRECIPITATION=rain,
        YEARLY_EVAPORATION=0,
    )
    assert flows_in(run("simulate", MODEL=made["MODEL"])["HYDROGRAPHS"]).iloc[-1, 0] > 0


def test_logan_from_tiles(data):
    folder = data("logan")
    result = run(
        "delineatesubbasins", DEM=folder / "output.vrt", OUTLETS=folder / "LoganOutlet.shp"
    )
    assert result["SURFACE_AREA_KM2"] == pytest.approx(554.7, rel=0.01)


def test_the_depressions_of_plankermira(data):
    found = run("detectsinkholes", DEM=data("plankermira-lidar") / "Nordwandschacht_dem.tif")
    depths = found.table("SINKHOLES")["depth_m"]
    assert (len(depths), round(depths.max(), 1)) == (32, 12.1)
