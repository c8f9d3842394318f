"""The ZIP in a fresh profile: from the command line, and with libraries broken."""

import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from qgis.core import QgsFontUtils

from karst_plugin.core.installation.libraries import OLDEST
from karst_plugin.core.installation.own_folder import OwnFolder
from scripts.desktop import ROOT, install_plugin

from .profiles import own_libraries, qgis_process, refusal_of, results_of, with_broken, with_index
from .test_chains import inputs_of
from .toolbox import flows_in, run


@pytest.fixture(scope="module")
def profiles(profile_folder):
    install_plugin(profile_folder / "profiles" / "default")
    return profile_folder


def test_the_main_job_through_qgis_process(profiles):
    made = results_of(
        qgis_process(profiles, "example", "EXAMPLE=landscape", f"MODEL={profiles}/m.gpkg")
    )
    flows = profiles / "flows.csv"
    ran = results_of(
        qgis_process(profiles, "simulate", f"MODEL={made['MODEL']}", f"HYDROGRAPHS={flows}")
    )
    assert ran["BALANCE_ERROR"] <= 1e-9
    assert flows_in(flows).shape == (3 * 8760, 2)


def test_a_chain_through_qgis_process(profiles, landscape):
    given = [f"{name}={value}" for name, value in inputs_of(landscape).items()]
    flows = profiles / "chain.csv"
    results_of(
        qgis_process(
            profiles, "demtohydrograph", *given, "LATITUDE=45.7", f"simulate:Hydrographs={flows}"
        )
    )
    here = {"simulate:Hydrographs": profiles / "here.csv"}
    run("demtohydrograph", LATITUDE=45.7, **inputs_of(landscape), **here)
    assert flows.read_text() == (profiles / "here.csv").read_text()


def test_the_plugin_loads_and_advises_when_libraries_are_broken(profiles, tmp_path):
    broken = with_broken(tmp_path, numba="SystemError", rasterio="OSError", geopandas="ImportError")
    report = tmp_path / "report.html"
    checked = qgis_process(profiles, "checkinstallation", f"REPORT={report}", **broken)
    assert results_of(checked)["PROBLEMS"] == 3
    assert "--reinstall python3-geopandas python3-rasterio python3-numba" in report.read_text()
    assert "karst:checkinstallation" in refusal_of(qgis_process(profiles, "example", **broken))
    assert own_libraries(profiles) == []


def test_a_broken_library_is_replaced_by_the_newest_that_suits_numpy(tmp_path):
    profiles = tmp_path / "profils à moi"
    install_plugin(profiles / "profiles" / "default")
    environment = with_broken(tmp_path / "broken", numba="SystemError")
    environment |= with_index(tmp_path / "index", ("0.98", ">=1", ""), ("0.99", ">=99", ""))
    checked = qgis_process(profiles, "checkinstallation", "INSTALL=true", **environment)
    assert results_of(checked)["PROBLEMS"] == 0
    assert own_libraries(profiles) == ["mended/numba", "mended/numba-0.98.dist-info"]


def test_own_libraries_hide_none_of_qgis_and_lapse_with_its_python(tmp_path, monkeypatch):
    before, own = list(sys.path), OwnFolder(tmp_path)
    monkeypatch.setattr(sys, "path", list(before))
    for folder in (own.for_this_python(), tmp_path / "cpython-38-linux-x86_64-numpy1.19"):
        for name in ("17", "partial-18"):
            (folder / name).mkdir(parents=True)
    own.use()
    own.use()
    ours = own.for_this_python() / "17"
    assert sys.path == [str(ours / "mended"), *before, str(ours / "added")]
    assert ours.parent.name.endswith("numpy{}.{}".format(*np.__version__.split(".")))


def test_the_wheel_asks_for_the_libraries_that_the_plugin_checks():
    listed = re.search(
        r"^dependencies = \[(.*?)\]", (ROOT / "pyproject.toml").read_text(), re.M | re.S
    )
    assert dict(re.findall(r'"(\w+)>=([\d.]+)"', listed[1])) == OLDEST


@pytest.mark.slow
def test_the_demo_leaves_a_project_a_report_and_hydrographs(tmp_path):
    subprocess.run([ROOT / "scripts" / "demo", tmp_path], check=True)
    project = zipfile.ZipFile(tmp_path / "cane-run.qgz").read("cane-run.qgs").decode()
    (font,) = set(re.findall(r'fontFamily="(.*?)"', project))
    assert QgsFontUtils.fontFamilyOnSystem(font)
    assert "Royal Spring" in (tmp_path / "report.html").read_text()
    assert list(flows_in(tmp_path / "hydrographs.csv")) == [
        "Royal Spring [m3/s]",
        "Cane Run [m3/s]",
    ]


def test_loading_the_plugin_imports_none_of_its_libraries():
    script = (
        "import sys, qgis.core, qgis.gui; before = set(sys.modules)\n"
        "import karst_plugin.algorithms.provider, karst_plugin.gui.window\n"
        "print(*(sys.modules.keys() - before))"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], cwd=ROOT, text=True).split()
    assert OLDEST.keys() & loaded == set()


def test_the_core_runs_without_qgis():
    script = (
        "import importlib, pkgutil, sys, karst_plugin.core as core\n"
        "for module in pkgutil.walk_packages(core.__path__, 'karst_plugin.core.'):\n"
        "    importlib.import_module(module.name)\n"
        "assert not [name for name in sys.modules if name.startswith(('qgis', 'PyQt'))]"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
