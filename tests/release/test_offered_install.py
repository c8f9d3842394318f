"""A QGIS that lacks libraries. The first test downloads them; the others use made-up ones."""

import os
import socket
from pathlib import Path

import pytest
from qgis.core import QgsRasterLayer

from scripts.desktop import run_in_desktop
from tests.profiles import (
    own_libraries,
    qgis_process,
    refusal_of,
    results_of,
    with_broken,
    with_index,
    without,
)
from tests.test_chains import inputs_of
from tests.toolbox import flows_in

NUMBA = ("numba", "llvmlite")


def install(profiles, **environment):
    return qgis_process(profiles, "checkinstallation", "INSTALL=true", **environment)


@pytest.mark.parametrize("lacking", [NUMBA, (*NUMBA, "rasterio", "geopandas", "rtree", "fiona")])
def test_the_main_job_runs_after_the_offered_install(lacking, profiles, landscape, tmp_path):
    # As on Windows, where QGIS's PROJ data then misleads the PROJ inside rasterio's wheel.
    environment = without(tmp_path / "python", *lacking) | {"PROJ_DATA": "/usr/share/proj"}
    assert "numba" in refusal_of(qgis_process(profiles, "example", **environment))
    assert results_of(install(profiles, **environment))["PROBLEMS"] == 0

    of_qgis = {f"added/{part.name}" for part in (tmp_path / "python" / "packages").iterdir()}
    assert "added/numpy" in of_qgis
    assert "added/numba" in own_libraries(profiles)
    assert of_qgis.isdisjoint(own_libraries(profiles))

    given = [f"{name}={value}" for name, value in inputs_of(landscape).items()]
    model, flows = profiles / "model.gpkg", profiles / "flows.csv"
    results_of(qgis_process(profiles, "modelfromdem", *given, f"MODEL={model}", **environment))
    ran = qgis_process(
        profiles, "simulate", f"MODEL={model}", f"HYDROGRAPHS={flows}", **environment
    )
    assert results_of(ran)["BALANCE_ERROR"] < 1e-9
    assert flows_in(flows).shape == (3 * 8760, 2)
    dem = f"DEM={landscape / 'dem.tif'}"
    results_of(
        qgis_process(profiles, "conditiondem", dem, f"OUTPUT={profiles}/dem.tif", **environment)
    )
    assert QgsRasterLayer(f"{profiles}/dem.tif").crs() == QgsRasterLayer(dem[4:]).crs()


@pytest.mark.parametrize(
    ("build", "advice"),
    [
        (("0.99", ">=99", ""), "No build of numba was found"),
        (("0.99", ">=1", "raise OSError('wrong processor')"), "removed: numba: OSError: wrong"),
        (("0.99", ">=1", "import os; os.abort()"), "does not work here"),
    ],
)
def test_a_build_that_does_not_fit_leaves_nothing(build, advice, profiles, tmp_path):
    environment = without(tmp_path / "python", *NUMBA) | with_index(tmp_path / "index", build)
    assert advice in refusal_of(install(profiles, **environment))
    assert own_libraries(profiles) == []


def test_with_no_network(profiles, tmp_path):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        environment = without(tmp_path / "python", *NUMBA) | with_index(tmp_path / "index")
        environment |= {
            "PIP_NO_INDEX": "0",
            "PIP_INDEX_URL": "http://{}:{}".format(*deaf.getsockname()),
        }
        assert "Check the network" in refusal_of(install(profiles, **environment))


def test_without_pip_its_wheel_serves_and_without_that_the_user_is_told(profiles, tmp_path):
    environment = without(tmp_path / "python", *NUMBA, "pip")
    environment |= with_index(tmp_path / "index", ("0.99", ">=1", ""))
    hiding = tmp_path / "python" / "sitecustomize.py"
    with_wheel = hiding.read_text()
    hiding.write_text(
        f"{with_wheel}import sysconfig; sysconfig.get_config_vars()['WHEEL_PKG_DIR'] = ''"
    )
    assert "has no pip" in refusal_of(install(profiles, **environment))
    hiding.write_text(with_wheel)
    assert results_of(install(profiles, **environment))["PROBLEMS"] == 0


def test_a_broken_part_of_qgis_is_not_replaced(profiles, tmp_path):
    said = refusal_of(install(profiles, **with_broken(tmp_path / "broken", pyproj="OSError")))
    assert "does not replace them: pyproj" in said


def test_a_library_that_was_loaded_in_part_needs_a_restart(profiles, tmp_path):
    (tmp_path / "broken" / "numba").mkdir(parents=True)
    (tmp_path / "broken" / "numba" / "part.py").touch()
    (tmp_path / "broken" / "numba" / "__init__.py").write_text("from . import part; 1 / 0")
    environment = with_index(tmp_path / "index", ("0.99", ">=1", ""))
    environment["PYTHONPATH"] = str(tmp_path / "broken")
    assert "Restart QGIS" in install(profiles, **environment).stdout
    assert results_of(qgis_process(profiles, "checkinstallation", **environment))["PROBLEMS"] == 0


def test_the_offer_in_the_desktop(profiles, tmp_path, monkeypatch):
    environment = without(tmp_path / "python", *NUMBA) | {"PATH": os.defpath}
    for name, value in (environment | with_index(tmp_path / "index", ("0.99", ">=1", ""))).items():
        monkeypatch.setenv(name, value)
    finished = run_in_desktop(Path(__file__).with_name("accept_offer.py"), tmp_path, "", profiles)
    assert finished.returncode == 0, finished.stderr
    assert own_libraries(profiles) == ["added/numba", "added/numba-0.99.dist-info"]
