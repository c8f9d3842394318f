"""Each input of each algorithm, wrong, empty or huge: a sound result or a clear refusal.

The cases run in a forked process, so that a crash, a hang or a great allocation ends only one
of them. QGIS's own check of the parameters is skipped, as it is for the steps of a model.
KARST_SWEEP, a regular expression, chooses among the cases, as in "DEM: (flat|cut)".
"""

import math
import os
import re
import resource
import shutil
import signal
import tempfile
import threading
import time
import traceback
from functools import cache
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException

from karst_plugin.algorithms import shared_model
from karst_plugin.algorithms.outputs import FileOutput, LayerOutput
from karst_plugin.algorithms.provider import ALGORITHMS

from ..good_inputs import USES, chosen, good_inputs, saved
from ..toolbox import Log
from .faults import faults_of

_CANCEL_AFTER_S, _KILL_AFTER_S = 4, 25  # of processor time: long work is no hang if it can stop
_MOST_BYTES = 3e9


@pytest.fixture(scope="module")
def site(plugin, tmp_path_factory):
    return good_inputs(tmp_path_factory.mktemp("site"))


@pytest.fixture(autouse=True)
def forms_made_once(monkeypatch):
    """They are the same each time, and take longer than most refusals."""
    monkeypatch.setattr(shared_model, "style_documents", cache(shared_model.style_documents))


def outcome(name, given, log):
    """The results, or None if it was refused."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"karst:{name}")
    try:
        results, has_run = algorithm.run(given, QgsProcessingContext(), log)
    except QgsProcessingException as error:
        log.errors.append(str(error))
        return None
    return results if has_run else None


def complaint(name, given, written):
    """What is wrong with the run, or nothing."""
    log, has_ended = Log(), threading.Event()
    threading.Thread(target=_cancel_when_long, args=[log, has_ended]).start()
    results = outcome(name, given, log)
    has_ended.set()
    said = "\n".join(log.errors)
    if "Traceback" in said or "Out of memory" in said:
        places = re.findall(r'karst_plugin/(\S+)", line (\d+)', said)[-2:]
        return f"{places} {re.findall(r'(?m)^[a-zA-Z].*', said)[-1][:200]}"
    if results is None:
        left = [path.name for path in written.iterdir()]
        is_clear = 10 < len(said) < 5000
        return f"refused, but left {left}" if left else "" if is_clear else f"said {said[:200]!r}"
    endless = [key for key, one in results.items() if isinstance(one, float) and math.isinf(one)]
    if endless or not (results.get("BALANCE_ERROR") or 0) <= 1e-9:
        return f"gave { ({key: results[key] for key in endless or ['BALANCE_ERROR']}) }"
    return ""


def _cancel_when_long(log, has_ended):
    start = time.process_time()
    while not has_ended.wait(0.2):
        if time.process_time() > start + _CANCEL_AFTER_S:
            log.cancel()


def in_forks(work, items):
    """The line that the work gives for each item. After a crash, a new fork takes the rest."""
    lines = []
    while len(lines) < len(items):
        with tempfile.TemporaryFile("w+") as answers:
            if (child := os.fork()) == 0:
                _work_and_exit(work, items[len(lines) :], answers)
            status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
            answers.seek(0)
            lines += answers.read().splitlines() + [f"hung or crashed ({status})"] * bool(status)
    return lines


def _work_and_exit(work, items, answers):
    try:
        used = int(Path("/proc/self/statm").read_text().split()[0]) * resource.getpagesize()
        resource.setrlimit(resource.RLIMIT_AS, (used + int(_MOST_BYTES),) * 2)
        for item in items:
            signal.setitimer(signal.ITIMER_PROF, _KILL_AFTER_S)
            signal.alarm(20 * _KILL_AFTER_S)
            print(work(item), file=answers, flush=True)
        os._exit(0)
    except Exception:
        traceback.print_exc()
    finally:
        os._exit(1)


def cases(algorithm, uses, site, folder):
    """Each input is varied in the first use that has it, or else is added to the first of all."""
    for declared in algorithm.inputs:
        folder = folder.with_name(declared.name)
        folder.mkdir()
        use = next((one for one in uses if declared.name in one), uses[0])
        good = use.get(declared.name, site.get(declared.name))
        good = site["DEM"] if type(declared).__name__ == "Raster" else good
        for fault, value in faults_of(declared, good, site, folder).items():
            if value is not None or declared.name in use:
                yield f"{declared.name}: {fault}", use | {declared.name: value}
    for declared in algorithm.outputs:
        if isinstance(declared, (FileOutput, LayerOutput)):
            places = {"in a file": site["DEM"] / "a.gpkg", "a folder": folder.with_name("a.gpkg")}
            places["a folder"].mkdir(exist_ok=True)
            for fault, path in places.items():
                yield f"{declared.name}: {fault}", uses[0] | {declared.name: path}


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda one: one.__name__.lower())
def test_every_fault_gives_a_result_or_a_clear_refusal(algorithm, site, tmp_path):
    name, (folder, written) = algorithm.__name__.lower(), (tmp_path / "in", tmp_path / "out")
    folder.mkdir()
    uses = [chosen(site, names) for names in USES[name]]
    for use in uses:  # this also loads the kernels, once for all the forks
        log = Log()
        assert outcome(name, saved(use, folder), log) is not None, log.errors
    files = {
        one.name: written / f"{one.name}.tif"
        for one in algorithm.outputs
        if isinstance(one, FileOutput) and not getattr(one, "layers", None)
    }

    def check(given):
        shutil.rmtree(written, ignore_errors=True)
        written.mkdir()
        return complaint(name, saved(files | given, folder), written)

    wanted = os.environ.get("KARST_SWEEP", "")
    tried = {
        case: given
        for case, given in cases(algorithm, uses, site, folder)
        if re.search(wanted, f"{name} {case}")
    }
    found = zip(tried, in_forks(check, list(tried.values())))
    complaints = [f"{name} {case}: {line}" for case, line in found if line]
    print(f"{name}: {len(tried)} cases", *complaints, sep="\n")
    assert len(complaints) == 0
