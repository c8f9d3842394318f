"""Runs every check in one desktop, which takes seconds to start, and notes how each went."""

import importlib
import json
import shutil
import traceback

from qgis.core import QgsProject

from scripts.dialogs import wait
from scripts.driving import window


def main(iface, folder):
    iface.mainWindow().resize(1500, 950)
    outcomes = {}
    for module, name in json.loads((folder / "wanted.json").read_text()):
        try:
            check = getattr(importlib.import_module(f"tests.desktop.{module}"), name)
            check(shutil.copytree(folder / "examples", folder / name))
            outcomes[name] = ""
        except Exception:
            outcomes[name] = traceback.format_exc()
        (folder / "outcomes.json").write_text(json.dumps(outcomes))
        window().dock.rerun.setChecked(False)
        for layer in QgsProject.instance().mapLayers().values():
            if layer.isEditable():
                layer.rollBack()
        QgsProject.instance().clear()
        wait(0.1)
