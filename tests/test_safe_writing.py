"""Whatever stops a run, the old files stay whole. tests/release does the same at length."""

import os
import resource
import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsProcessingOutputLayerDefinition, QgsProject

from karst_plugin.core.files.destinations import require_separate
from karst_plugin.core.files.geopackage import read_geopackage, write_geopackage
from karst_plugin.core.files.replace import all_or_none, replacing
from karst_plugin.core.messages import InputError

from .builders import UTM, at_cells, valley, write_dem
from .toolbox import RefusedError, points, run

_WRITER = """
import sys
from pathlib import Path
from karst_plugin.core.files.replace import replacing
with replacing(Path(sys.argv[1])) as draft:
    draft.write_text("half")
    print(flush=True)
    sys.stdin.read()
"""


def write(text, *paths):
    with all_or_none():
        for path in paths:
            with replacing(path) as draft:
                draft.write_text(text)


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "résultats à moi").mkdir()
    return tmp_path / "résultats à moi"


@contextmanager
def files_of_at_most(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


def test_a_killed_run_leaves_the_old_file_and_the_next_clears_up_after_it(folder):
    write("old", folder / "a")
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "cwd": Path(__file__).parents[1]}
    with subprocess.Popen([sys.executable, "-c", _WRITER, folder / "a"], **pipes) as writer:
        writer.stdout.readline()
        write("other", folder / "b")
        assert len(list(folder.glob(".karst-*/new/a"))) == 1  # a live run's draft is left alone
        writer.kill()
    write("next", folder / "b")
    assert contents(folder) == {"a": b"old", "b": b"next"}


def test_a_full_disk_leaves_all_three_results(landscape, folder):
    files = {"RESULTS": "a.gpkg", "HYDROGRAPHS": "a.csv", "REPORT": "a.html"}
    files = {name: folder / file for name, file in files.items()}
    write("old", *files.values())
    with files_of_at_most(600_000), pytest.raises(RefusedError, match=r"a\.gpkg"):
        run("simulate", MODEL=landscape / "model.gpkg", STEP=1440, **files)
    assert list(contents(folder).values()) == [b"old"] * 3


def test_a_raster_that_is_cut_short_replaces_nothing(folder, tmp_path):
    write("old", folder / "a.tif")
    dem = write_dem(tmp_path / "dem.tif", valley(300, 300))
    with files_of_at_most(250_000), pytest.raises(RefusedError, match=r"a\.tif"):
        run("conditiondem", DEM=dem, OUTPUT=folder / "a.tif")
    assert contents(folder) == {"a.tif": b"old"}


@pytest.mark.parametrize("has_links", [True, False])
def test_a_locked_file_undoes_the_others(has_links, folder, monkeypatch):
    """Windows refuses to replace a file that another program has open."""
    write("old", folder / "a", folder / "locked")
    replace = Path.replace

    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(
        Path, "replace", lambda path, to: (refuse if to.name == "locked" else replace)(path, to)
    )
    if not has_links:
        monkeypatch.setattr(os, "link", refuse)
    with pytest.raises(InputError, match=r"locked': Access is denied. If it is open"):
        write("new", folder / "a", folder / "fresh", folder / "locked")
    assert contents(folder) == {"a": b"old", "locked": b"old"}


def test_no_output_is_replaced_if_the_last_cannot_be(folder, tmp_path):
    files = {"BASINS": "a.gpkg", "REPORT": "a.html", "TRAVEL_TIMES": "b.gpkg"}
    files = {name: folder / file for name, file in files.items()}
    write("old", *files.values())
    (folder / "b.gpkg-wal").mkdir()  # which cannot be cleared away
    before, dem = contents(folder), write_dem(tmp_path / "dem.tif", valley())
    with pytest.raises(RefusedError, match=r"Cannot write .*b\.gpkg"):
        run("describebasin", DEM=dem, OUTLETS=points(UTM, at_cells((59, 20))), **files)
    assert contents(folder) == before


def test_runs_with_the_same_outputs_leave_the_files_of_one(folder):
    paths = [folder / name for name in "abcd"]
    with ThreadPoolExecutor(4) as threads:
        for _ in range(8):
            list(threads.map(lambda run: write(str(run), *paths[:: (-1) ** run]), range(4)))
            assert len(contents(folder)) == 4 and len(set(contents(folder).values())) == 1


@pytest.mark.parametrize("old_file", ["kept", "deleted", "damaged"])
@pytest.mark.parametrize("journal", ["WAL", "DELETE"])
def test_the_journal_of_a_killed_editor_is_not_replayed(journal, old_file, folder, tmp_path):
    write_geopackage(tmp_path / "a.gpkg", {"t": pd.DataFrame({"x": range(9000)})}, {})
    with closing(sqlite3.connect(tmp_path / "a.gpkg", isolation_level=None)) as editor:
        editor.executescript(f"PRAGMA journal_mode = {journal}; PRAGMA cache_size = 1")
        editor.executescript("BEGIN; UPDATE t SET x = -x;" + "COMMIT" * (journal == "WAL"))
        assert len([shutil.copy(path, folder) for path in tmp_path.glob("a.gpkg*")]) > 1
    path = folder / "a.gpkg"
    {"kept": path.touch, "deleted": path.unlink, "damaged": lambda: path.write_text("x" * 999)}[
        old_file
    ]()
    with replacing(path) as draft:
        write_geopackage(draft, {"t": pd.DataFrame({"x": [7]})}, {})
    assert list(contents(folder)) == ["a.gpkg"]
    assert read_geopackage(path, ["t"])["t"]["x"].tolist() == [7]


def test_what_belongs_to_the_old_file_is_kept_or_cleared(folder):
    write("old", folder / "a.tif", folder / "a.tif.ovr")
    (folder / "a.tif").chmod(0o640)
    (folder / "link.tif").symlink_to("a.tif")
    write("new", folder / "link.tif")
    assert contents(folder) == {"a.tif": b"new", "link.tif": b"new"}
    assert (folder / "link.tif").is_symlink() and (folder / "a.tif").stat().st_mode & 0o777 == 0o640


def test_one_file_under_two_names_is_one_file(folder):
    write("old", folder / "a")
    os.link(folder / "a", folder / "hard")
    (folder / "here").symlink_to(".")
    for inputs, outputs in ((["a"], ["hard"]), (["a"], ["here/a"]), ([], ["new", "here/new"])):
        with pytest.raises(InputError, match="already an input or another output"):
            require_separate([folder / one for one in inputs], [folder / one for one in outputs])


@pytest.mark.parametrize("make", [os.mkdir, os.mkfifo])
def test_an_output_that_cannot_be_written_is_named_before_any_work(make, folder):
    make(folder / "a.csv")
    with pytest.raises(RefusedError, match=r"Cannot write .*a\.csv"):
        run("simulate", MODEL=folder / "never read.gpkg", HYDROGRAPHS=folder / "a.csv")


def test_a_layer_is_opened_from_its_own_file_and_not_from_the_draft(folder, tmp_path):
    project = QgsProject.instance()
    wanted = QgsProcessingOutputLayerDefinition(str(folder / "pits"), project)
    dem = write_dem(tmp_path / "dem.tif", np.pad([[0.0]], 3, constant_values=10))
    found = run("detectsinkholes", DEM=dem, SINKHOLES=wanted)
    assert list(found.context.layersToLoadOnCompletion()) == [str(folder / "pits.gpkg")]
    assert len(found.table("SINKHOLES")) == 1
