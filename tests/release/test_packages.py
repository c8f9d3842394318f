"""What `scripts/package` builds: the plugin repository's rules, and Python without QGIS."""

import configparser
import json
import os
import subprocess
import zipfile
from urllib.parse import urlparse

import pytest

from scripts.desktop import ROOT
from tests.profiles import qgis_process, results_of
from tests.test_chains import inputs_of
from tests.toolbox import flows_in, run

# The plugin repository's validator refuses a ZIP that lacks one of these.
REQUIRED = ("name", "description", "version", "qgisMinimumVersion", "author", "email", "about")
LINKS = ("homepage", "repository", "tracker")
MAIN_JOB = """
import importlib.util, sys
from pathlib import Path
from karst_plugin import api as karst

assert not importlib.util.find_spec("qgis") and karst.__file__.startswith(sys.prefix)
site = Path(sys.argv[1])
layers = {
    name: f"{site}/features.gpkg|layername={name}"
    for name in ("outlets", "springs", "springshed", "gauges")
}
model = karst.model_from_dem(
    site / "dem.tif", site / "rain.csv", temperature=site / "temperature.csv", gauge_id="name",
    **layers,
)
model.save("model.gpkg")
run = karst.open_model("model.gpkg").simulate()
assert run.balance_error < 1e-9
run.save("results")
assert karst.example_model().simulate("2011-01-01/2011-03-31").balance_error < 1e-9
"""


def test_the_zip_meets_the_rules_of_the_plugin_repository(dist):
    archive, metadata = zipfile.ZipFile(dist[0]), configparser.ConfigParser()
    metadata.read_string(archive.read("karst_plugin/metadata.txt").decode())
    general, names = metadata["general"], archive.namelist()
    assert dist[0].stat().st_size < 25e6
    assert all(general[key] for key in REQUIRED)
    assert all(urlparse(general[key]).netloc for key in LINKS)
    assert {name.split("/")[0] for name in names} == {"karst_plugin"}
    assert {f"karst_plugin/{name}" for name in ("__init__.py", "LICENSE", general["icon"])} <= {
        *names
    }
    forbidden = ("/.", "..", ".pyc", "__pycache__", "__MACOSX")
    assert [name for name in names if any(part in name for part in forbidden)] == []
    assert not any(entry.external_attr >> 16 & 0o111 for entry in archive.infolist())


def test_the_wheel_holds_what_the_zip_does(dist):
    in_zip, in_wheel = ({*zipfile.ZipFile(path).namelist()} for path in dist)
    assert in_zip - in_wheel == {"karst_plugin/LICENSE", "karst_plugin/README.md"}
    assert [name for name in in_wheel - in_zip if ".dist-info/" not in name] == []


def test_the_scans_of_the_plugin_repository_find_nothing(dist, new_venv, tmp_path):
    zipfile.ZipFile(dist[0]).extractall(tmp_path)
    tools = new_venv("bandit", "detect-secrets")

    def report_of(tool, *options):
        return json.loads(
            subprocess.run([tools / tool, *options, "."], cwd=tmp_path, capture_output=True).stdout
        )

    assert report_of("detect-secrets", "scan", "--all-files", "--no-verify")["results"] == {}
    bandit = report_of("bandit", "--quiet", "--recursive", "--format=json")
    assert bandit["metrics"]["_totals"]["loc"] > 10_000
    assert [
        (one["filename"], one["line_number"], one["test_id"]) for one in bandit["results"]
    ] == []


def test_the_zip_runs_the_main_job_on_first_use(profiles, landscape):
    given = [f"{name}={value}" for name, value in inputs_of(landscape).items()]
    model, flows = profiles / "modèle.gpkg", profiles / "débits.csv"
    cold = {"NUMBA_CACHE_DIR": str(profiles / "mémoire cache")}
    made = qgis_process(profiles, "modelfromdem", *given, f"MODEL={model}", **cold)
    ran = qgis_process(profiles, "simulate", f"MODEL={model}", f"HYDROGRAPHS={flows}", **cold)
    assert results_of(made)["MODEL"] == str(model)
    assert results_of(ran)["BALANCE_ERROR"] < 1e-9
    assert ran.stdout.count("First use: compiling") == 1
    assert flows_in(flows).shape == (3 * 8760, 2)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_python_without_qgis_gives_the_same_flows(source, dist, new_venv, landscape, tmp_path):
    """From git it installs the last commit, so commit first."""
    if source == "git" and not (ROOT / ".git").exists():
        pytest.skip("this is not a clone")
    python = new_venv(dist[1] if source == "wheel" else f"git+{ROOT.as_uri()}") / "python"
    plain = {key: value for key, value in os.environ.items() if not key.startswith("PROJ_")}
    subprocess.run([python, "-I", "-c", MAIN_JOB, landscape], cwd=tmp_path, env=plain, check=True)

    model = run("modelfromdem", MODEL=tmp_path / "qgis.gpkg", **inputs_of(landscape))["MODEL"]
    expected = flows_in(
        run("simulate", MODEL=model, HYDROGRAPHS=tmp_path / "qgis.csv")["HYDROGRAPHS"]
    )
    flows = flows_in(tmp_path / "results" / "hydrographs.csv")
    assert flows.index.equals(expected.index)
    assert flows.to_numpy() == pytest.approx(expected.to_numpy(), rel=1e-3, abs=1e-6)
