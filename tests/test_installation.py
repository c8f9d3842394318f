"""The ZIP in a fresh profile: from the command line, and with libraries broken."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from scripts.desktop import ROOT, install_plugin

from .test_chains import inputs_of
from .toolbox import flows_in, run


@pytest.fixture(scope="module")
def profiles(profile_folder):
    install_plugin(profile_folder / "profiles" / "default")
    return profile_folder


def qgis_process(profiles, name, *parameters, **environment):
    # Debian 12's wrapper passes a flag that the program refuses.
    program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
    return subprocess.run(
        [program, "--json", "run", f"karst:{name}", "--", *parameters],
        env={
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(profiles),
            "PATH": os.defpath,
            **environment,
        },
        cwd=profiles,
        capture_output=True,
        text=True,
    )


def results_of(process):
    assert process.returncode == 0, process.stdout + process.stderr
    return json.loads(process.stdout)["results"]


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
    for name, error in {
        "numba": "SystemError",
        "rasterio": "OSError",
        "geopandas": "ImportError",
    }.items():
        (tmp_path / f"{name}.py").write_text(f"raise {error}('broken on purpose')")
    broken, report = {"PYTHONPATH": str(tmp_path)}, tmp_path / "report.html"
    assert (
        results_of(qgis_process(profiles, "checkinstallation", f"REPORT={report}", **broken))[
            "PROBLEMS"
        ]
        == 3
    )
    assert (
        "apt-get install --reinstall python3-geopandas python3-rasterio python3-numba"
        in report.read_text()
    )
    refused = qgis_process(profiles, "example", **broken)
    assert refused.returncode != 0
    assert "karst:checkinstallation" in refused.stdout + refused.stderr
    assert "Traceback" not in refused.stdout + refused.stderr


@pytest.mark.slow
def test_the_demo_leaves_a_project_a_report_and_hydrographs(tmp_path):
    subprocess.run([ROOT / "scripts" / "demo", tmp_path], check=True)
    assert (tmp_path / "cane-run.qgz").stat().st_size > 5000
    assert "Royal Spring" in (tmp_path / "report.html").read_text()
    assert list(flows_in(tmp_path / "hydrographs.csv")) == [
        "Royal Spring [m3/s]",
        "Cane Run [m3/s]",
    ]


def test_the_core_runs_without_qgis():
    script = (
        "import importlib, pkgutil, sys, karst_plugin.core as core\n"
        "for module in pkgutil.walk_packages(core.__path__, 'karst_plugin.core.'):\n"
        "    importlib.import_module(module.name)\n"
        "assert not [name for name in sys.modules if name.startswith(('qgis', 'PyQt'))]"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
