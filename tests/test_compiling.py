"""The cache of compiled kernels, and waiting for the compiler."""

import os
import sys
import tempfile
import threading
import time
from pathlib import Path

import pytest
from numba.core import event

from karst_plugin.bridge.job import Job
from karst_plugin.core.compiling import folder
from karst_plugin.core.compiling.folder import cache_folder

SOURCE = """
from karst_plugin.core.compiled import kernel
FACTOR = 2.0
@kernel
def scaled(x):
    return FACTOR * x
@kernel
def outer(x):
    return scaled(x) + 1.0
"""


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    for variable in ("XDG_CACHE_HOME", "LOCALAPPDATA"):
        monkeypatch.delenv(variable, raising=False)
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "first"))
    monkeypatch.setenv("HOME", str(tmp_path / "home"))
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    cache_folder.cache_clear()
    yield tmp_path
    cache_folder.cache_clear()


@pytest.fixture
def fresh(home, monkeypatch):
    """Gives the outer kernel as a new session would see it, from a copy at a new path."""

    def load(source=SOURCE):
        path = Path(tempfile.mkdtemp()) / "kernels.py"
        path.write_text(source)
        module = type(sys)("kernels")
        monkeypatch.setitem(sys.modules, "kernels", module)
        exec(compile(source, path, "exec"), vars(module))
        return module.outer

    return load


def value_and_hits(kernel):
    return kernel(3.0), sum(kernel.stats.cache_hits.values())


def test_copies_share_the_cache_until_a_callee_or_a_constant_changes(fresh):
    assert value_and_hits(fresh()) == (7.0, 0)
    assert value_and_hits(fresh("# a comment\n" + SOURCE)) == (7.0, 1)
    assert value_and_hits(fresh(SOURCE.replace("2.0", "5.0"))) == (16.0, 0)
    assert value_and_hits(fresh(SOURCE.replace("R * x", "R + x"))) == (6.0, 0)


def test_an_upgrade_starts_a_new_cache(monkeypatch):
    old = cache_folder()
    cache_folder.cache_clear()
    monkeypatch.setattr(folder, "plugin_version", lambda: "99.0")
    assert cache_folder() != old
    assert old.is_dir()


@pytest.mark.parametrize(
    ("pattern", "damage"),
    [
        ("*.nbi", lambda data: data[:40]),
        ("*.nbc", lambda data: data[:1000] + bytes(500) + data[1500:]),
    ],
)
def test_a_damaged_cache_is_made_again(fresh, pattern, damage):
    fresh()(3.0)
    for path in cache_folder().glob(pattern):
        path.write_bytes(damage(path.read_bytes()))
    assert value_and_hits(fresh()) == (7.0, 0)
    assert value_and_hits(fresh()) == (7.0, 1)


def test_a_cache_that_goes_away_does_no_harm(fresh):
    cache_folder().rmdir()
    assert fresh()(3.0) == 7.0


def test_the_next_writable_place_is_taken(home, fresh):
    private = home / f"karst-hydrology-{os.getuid()}"
    for blocked, expected in (("first", home / "home/.cache/karst-hydrology"), ("home", private)):
        if (home / blocked).exists():
            (home / blocked).rename(home / "aside")
        (home / blocked).touch()  # a file in the way stops even root
        cache_folder.cache_clear()
        assert cache_folder().parent == expected
    private.chmod(0o777)
    cache_folder.cache_clear()
    assert cache_folder() is None
    assert fresh()(3.0) == 7.0


def test_only_our_long_unused_folders_are_pruned(home):
    ages = {"0" * 16: 40, "1" * 16: 10, "notes": 40}
    for name, days in ages.items():
        path = home / "first/karst-hydrology" / name
        path.mkdir(parents=True)
        os.utime(path, (time.time() - days * 86400,) * 2)
    kept = {path.name for path in cache_folder().parent.iterdir()}
    assert kept == {"1" * 16, "notes", cache_folder().name}


class HeldCompiler(event.Listener):
    def __init__(self):
        self.may_go_on = threading.Event()

    def on_start(self, _):
        self.may_go_on.wait(60)

    def on_end(self, _):
        pass


def test_cancel_does_not_wait_for_the_compiler_whose_work_is_kept(fresh):
    kernel, compiler = fresh(), HeldCompiler()
    with event.install_listener("numba:compile", compiler):
        job = Job(lambda _: kernel(3.0), is_cancelled=True)
        has_ended = job.has_ended(30)
        assert not kernel.signatures
        compiler.may_go_on.set()
    assert has_ended
    assert "Cancelled" in str(job.error)
    assert ["compiling" in text for text, _ in job.new_messages()] == [True]
    assert kernel(3.0) == 7.0
    again = fresh()
    job = Job(lambda _: value_and_hits(again))
    assert job.has_ended(30)
    assert (job.result, list(job.new_messages())) == ((7.0, 1), [])
