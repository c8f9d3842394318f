"""The shipped Processing models give what their steps give one by one."""

import pandas as pd
import pytest
from qgis.core import QgsApplication

from .test_algorithms import feature
from .toolbox import flows_in, run


def inputs_of(landscape):
    layers = {
        name.upper(): feature(landscape, name)
        for name in ("outlets", "springs", "springshed", "gauges")
    }
    files = {"DEM": "dem.tif", "PRECIPITATION": "rain.csv", "TEMPERATURE": "temperature.csv"}
    return {
        **layers,
        **{name: landscape / file for name, file in files.items()},
        "GAUGE_ID": "name",
    }


@pytest.mark.parametrize("name", ["demtohydrograph", "gaugestobasinrainfall"])
def test_the_designer_finds_every_step_valid(name):
    chain = QgsApplication.processingRegistry().algorithmById(f"karst:{name}")
    assert chain.validate() == (True, [])


def test_dem_to_hydrograph(landscape, tmp_path):
    given = inputs_of(landscape)
    run(
        "demtohydrograph",
        LATITUDE=45.7,
        **given,
        **{"simulate:Hydrographs": tmp_path / "chain.csv"},
    )

    found = run("detectsinkholes", DEM=given["DEM"])
    demand = run("potentialevaporation", TEMPERATURE=given["TEMPERATURE"], LATITUDE=45.7)
    model = run(
        "modelfromdem", SINKHOLES=found.layer("SINKHOLES"), EVAPORATION=demand["OUTPUT"], **given
    )
    expected = flows_in(run("simulate", MODEL=model["MODEL"])["HYDROGRAPHS"])
    assert flows_in(tmp_path / "chain.csv").to_numpy() == pytest.approx(
        expected.to_numpy(), rel=1e-6, abs=1e-9
    )


def test_gauges_to_basin_rainfall(landscape, tmp_path):
    places = {
        "AREAS": f"{landscape / 'model.gpkg'}|layername=subbasins",
        "AREA_ID": "id",
        "GAUGES": feature(landscape, "gauges"),
        "GAUGE_ID": "name",
    }
    rain, output = (
        landscape / "rain.csv",
        {"arealprecipitation:Areal precipitation": tmp_path / "chain.csv"},
    )
    run("gaugestobasinrainfall", PRECIPITATION=rain, **places, **output)
    weights = run("gridpointweights", **places)
    expected = run("arealprecipitation", PRECIPITATION=rain, WEIGHTS=weights.layer("WEIGHTS"))
    pd.testing.assert_frame_equal(flows_in(tmp_path / "chain.csv"), flows_in(expected["OUTPUT"]))
