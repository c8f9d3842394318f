"""What Dask leaves to its caller, on a scheduler in this process and with trials of one line."""

import time

import numpy as np
import pytest

from karst_plugin.core.calibration import workers
from karst_plugin.core.feedback import CancelledError, Feedback, Watcher
from karst_plugin.core.messages import InputError

distributed = pytest.importorskip("distributed")
PLACES = np.array([[1.0], [1.0], [2.0]])


@pytest.fixture
def cluster(tmp_path):
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    with distributed.LocalCluster(1, processes=False, protocol="tcp://", **options) as own:
        yield own


def rows(cluster, trial, feedback=None):
    with workers.workers_at(cluster.scheduler_address, None, feedback or Feedback()) as own:
        return np.concatenate(list(own.rows(trial, PLACES))).tolist()


def test_a_worker_with_another_version_does_no_run(cluster, monkeypatch):
    assert rows(cluster, np.negative) == [-1, -1, -2]
    versions = iter(["2.0"])
    monkeypatch.setattr(workers, "plugin_version", lambda: next(versions, "1.0"))
    with pytest.raises(InputError, match=r"1\.0, not 2\.0"):
        rows(cluster, np.negative)


def test_a_run_that_itself_times_out_is_not_waited_for(cluster):
    def trial(_):
        raise TimeoutError("of its own")

    watcher, end = Watcher(), time.monotonic() + 20
    watcher.is_cancelled = lambda: time.monotonic() > end
    with pytest.raises(InputError, match="of its own"):
        rows(cluster, trial, Feedback(watcher))


def test_a_cancel_leaves_nothing_on_the_scheduler(cluster):
    watcher = Watcher()
    watcher.is_cancelled = lambda: bool(cluster.scheduler.tasks)
    with pytest.raises(CancelledError):
        rows(cluster, lambda place: time.sleep(0.5) or place, Feedback(watcher))
    with distributed.Client(cluster, set_as_default=False) as client:
        client.submit(abs, 1, key="later").result()
        assert set(cluster.scheduler.tasks) <= {"later"}


def test_a_scheduler_that_stops_between_two_batches_is_named(cluster, monkeypatch):
    monkeypatch.setattr(workers, "_CONNECTING_S", 2)
    with workers.workers_at(cluster.scheduler_address, None, Feedback()) as own:
        list(own.rows(np.negative, PLACES))
        cluster.close()
        for _ in ("while the client tries again", "when it has given up"):
            with pytest.raises(InputError, match="could not do a run"):
                list(own.rows(np.negative, PLACES))


def test_an_address_that_needs_certificates_is_named(cluster):
    address = cluster.scheduler_address.replace("tcp", "tls")
    with pytest.raises(InputError, match="No Dask"), workers.workers_at(address, None, Feedback()):
        pass
