"""Real runs that are killed, cancelled, out of disk space, or made two at once."""

import itertools
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from ..good_inputs import USES, chosen, good_inputs, saved
from ..test_safe_writing import contents, write
from ..toolbox import Log, table_in
from .test_every_input import in_forks, outcome

OUTPUTS = {
    "simulate": {"RESULTS": "a.gpkg", "HYDROGRAPHS": "a.csv", "REPORT": "a.html"},
    "calibrate": {"CALIBRATED": "a.gpkg", "TRIALS": "a.csv", "REPORT": "a.html"},
    "delineatesubbasins": {"SUBBASINS": "a.gpkg", "REACHES": "a.geojson"},
    "conditiondem": {"OUTPUT": "a.tif"},
}
_FILE_EVENTS = ("open", "os.rename", "sqlite3.connect")


@pytest.fixture(scope="module")
def site(plugin, tmp_path_factory):
    return good_inputs(tmp_path_factory.mktemp("site"))


@pytest.fixture(autouse=True)
def models_stay_as_they_are(site):
    before = [site[name].read_bytes() for name in ("MODEL", "LUMPED")]
    yield
    assert [site[name].read_bytes() for name in ("MODEL", "LUMPED")] == before


@pytest.fixture
def small_disk(tmp_path):
    (disk := tmp_path / "disk").mkdir()
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=12m", "none", disk]).returncode:
        pytest.skip("it takes root to mount a small disk")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


def parameters(name, site, folder):
    folder.mkdir(exist_ok=True)
    files = {key: folder / file for key, file in OUTPUTS[name].items()}
    return saved(chosen(site, USES[name][0]) | files, site["DEM"].parent)


def make_old(name, folder):
    write("old", *(folder / file for file in OUTPUTS[name].values()))
    return contents(folder)


def sizes_of_whole_run(name, given, folder):
    assert outcome(name, given, Log())
    return {path.name: path.stat().st_size for path in folder.iterdir()}


def is_whole(path, size):
    if path.suffix != ".gpkg":  # a report may tell how long its run took
        return abs(path.stat().st_size - size) <= 9 * (path.suffix == ".html")
    with closing(sqlite3.connect(path)) as database:
        is_sound = database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    return is_sound and path.stat().st_size == size


def die_at_file_event(number, folder):
    events = itertools.count()

    def watch(event, arguments):
        is_ours = event in _FILE_EVENTS and f"{folder}/.karst-" in str(arguments[0])
        if is_ours and not str(arguments[0]).endswith("lock") and next(events) == number:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(watch)


def die_within_a_geopackage():
    class Doomed(sqlite3.Connection):
        def commit(self):
            os.kill(os.getpid(), signal.SIGKILL)

    connect = sqlite3.connect
    sqlite3.connect = lambda *given, **options: connect(*given, factory=Doomed, **options)


@pytest.mark.parametrize("name", OUTPUTS)
def test_killed_at_each_step_of_writing(name, site, tmp_path):
    folder = tmp_path / "out"
    given = parameters(name, site, folder)
    sizes = sizes_of_whole_run(name, given, folder)

    def doomed_run(number):
        die_within_a_geopackage() if number < 0 else die_at_file_event(number, folder)
        return bool(outcome(name, given, Log()))

    for number in itertools.count(-(name in ("simulate", "calibrate"))):
        make_old(name, folder)
        (said,) = in_forks(doomed_run, [number])
        for file, size in sizes.items():
            assert (folder / file).read_bytes() == b"old" or is_whole(folder / file, size)
        if said == "True":
            break
        assert said.endswith("(-9)") and list(folder.glob(".karst-*"))
    assert number >= 2 * len(sizes) and set(contents(folder)) == set(sizes)


@pytest.mark.parametrize("name", OUTPUTS)
def test_cancelled_at_any_time(name, site, tmp_path):
    """A search that is cancelled saves its best, and a run that has finished stays so."""
    folder = tmp_path / "out"
    given = parameters(name, site, folder)
    for percent in (0, 20, 50, 70, 90):
        before, log = make_old(name, folder), Log(percent)
        log.cancel() if percent == 0 else None
        if outcome(name, given, log):
            assert percent and set(contents(folder)) == set(before)
            assert b"old" not in contents(folder).values()
        else:
            assert contents(folder) == before and "Cancelled. No file was changed" in log.errors[0]


@pytest.mark.parametrize("name", OUTPUTS)
def test_out_of_disk_space(name, site, small_disk):
    folder, filler = small_disk / "out", small_disk / "filler"
    given = parameters(name, site, folder)
    needed = sum(sizes_of_whole_run(name, given, folder).values())
    for share in (0, 0.1, 0.4, 0.7, 0.9, 0.99):
        before, log = make_old(name, folder), Log()
        filler.write_bytes(bytes(shutil.disk_usage(small_disk).free - int(share * needed)))
        assert not outcome(name, given, log)
        assert "no room on the disk" in log.errors[0] and "Traceback" not in log.errors[0]
        assert contents(folder) == before
        filler.unlink()
    assert outcome(name, given, Log())


def in_processes(work, items):
    children = []
    for item in items:
        if (child := os.fork()) == 0:
            try:
                os._exit(not work(item))
            finally:
                os._exit(1)
        children.append(child)
    return [os.waitpid(child, 0)[1] == 0 for child in children]


def in_threads(work, items):
    with ThreadPoolExecutor(len(items)) as threads:
        return list(threads.map(work, items))


@pytest.mark.parametrize("together", [in_threads, in_processes])
@pytest.mark.parametrize("folders", ["abc", "aaa"])
def test_runs_of_one_model_at_once(together, folders, site, tmp_path):
    periods = ["2019-01-01/2019-12-31", "2020-01-01/2020-12-31", "2021-01-01/2021-12-31"]

    def simulate(job):
        given = parameters("simulate", site, tmp_path / job[0])
        return bool(outcome("simulate", given | {"PERIOD": job[1]}, Log()))

    def results(folder):
        texts = [(tmp_path / folder / name).read_text() for name in ("a.csv", "a.html")]
        return *texts, table_in(tmp_path / folder / "a.gpkg", "final_state").to_csv()

    assert all(map(simulate, zip("xyz", periods)))
    alone = list(map(results, "xyz"))
    assert all(together(simulate, list(zip(folders, periods))))
    if folders == "abc":
        assert list(map(results, folders)) == alone
    else:
        assert results("a") in alone and len(contents(tmp_path / "a")) == 3
