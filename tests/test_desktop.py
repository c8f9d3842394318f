"""The checks of tests/desktop, in desktop QGIS on a virtual screen, with the plugin's ZIP."""

import json
import re
import shutil
from pathlib import Path

import pytest

from scripts.desktop import run_in_desktop

from .toolbox import run

FOLDER = Path(__file__).with_name("desktop")
CHECKS = [
    (path.stem, name)
    for path in sorted(FOLDER.glob("*_checks.py"))
    for name in re.findall(r"^def (check_\w+)", path.read_text(encoding="utf-8"), re.MULTILINE)
]


@pytest.fixture(scope="module")
def outcomes(landscape, tmp_path_factory, profile_folder, request):
    folder = tmp_path_factory.mktemp("bureau à moi")
    examples = shutil.copytree(landscape, folder / "examples")
    run("example", MODEL=examples / "cane-run.gpkg")
    chosen = [one for one in request.session.items if "outcomes" in one.fixturenames]
    wanted = [(one.callspec.params["module"], one.callspec.params["name"]) for one in chosen]
    (folder / "wanted.json").write_text(json.dumps(wanted))
    (folder / "outcomes.json").write_text("{}")
    finished = run_in_desktop(FOLDER / "runner.py", folder, profiles=profile_folder)
    found = json.loads((folder / "outcomes.json").read_text())
    (folder / "log.txt").write_text(finished.stdout + finished.stderr)
    return {name: found.get(name, f"QGIS ended early. See {folder}/log.txt") for _, name in wanted}


@pytest.mark.parametrize(("module", "name"), CHECKS)
def test_in_the_desktop(module, name, outcomes):
    assert not outcomes[name], outcomes[name]
