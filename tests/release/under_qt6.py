"""Run with PyQt6 and no QGIS, for which a mock stands in. Arguments: the checkout, and Qt names."""

import importlib
import json
import sys
from operator import attrgetter
from types import SimpleNamespace
from unittest.mock import MagicMock

from PyQt6 import QtCore, QtGui, QtTest, QtWidgets, QtXml, sip

sys.path.insert(0, sys.argv[1])
QtWidgets.QAction = QtGui.QAction  # as qgis.PyQt does
qgis = MagicMock()
qgis.core.Qgis.QGIS_VERSION_INT = 40000
qgis.core.QgsApplication.locale.return_value = "es"
qgis.core.QgsApplication.getThemeIcon = lambda _: QtGui.QIcon()
sys.modules |= {"qgis": qgis, "qgis.core": qgis.core, "qgis.PyQt": SimpleNamespace(sip=sip)}
for module in (QtCore, QtGui, QtWidgets, QtXml):
    sys.modules[module.__name__.replace("PyQt6", "qgis.PyQt")] = module
application = QtWidgets.QApplication([])


def ours(name):
    return importlib.import_module(f"karst_plugin.{name}")


for module, name in json.loads(sys.argv[2]):
    attrgetter(name)(sys.modules[module])

assert ours("bridge.language").tr("Cancel") == "Cancelar"
noon = QtCore.QDateTime(1970, 1, 2, 12, 0)
assert ours("compat").plain_value(noon) == "1970-01-02T12:00:00"
assert ours("gui.playing").seconds_of(noon) == 36 * 3600

command = [sys.executable, "-c", "import os; print(os.environ['WORD']); exit(3)"]
code, said = ours("bridge.libraries").run_program(command, {"WORD": "karst"}, MagicMock())
assert (code, said.strip()) == (3, "karst")

side = ours("gui.dock.side_panel").SidePanel()
side.show_figures([("Mean", 1.5, float("nan"))])
side.show_findings([ours("gui.dock.runs").Finding("A loop", True)])
assert side.currentWidget() is side.problems
assert ours("gui.dock.view_controls").ViewControls(side).chart.count() > 1

chart, zooms = ours("gui.dock.chart_view").ChartView(), []
chart.resize(500, 200)
chart.zoomed.connect(zooms.append)
chart.show_hint("Nothing yet")
chart.grab()
picture = MagicMock(rgba=b"\xff\0\0\xff" * 4, size=(2, 2), shown=(0, 1000), time_axis=(0, 0, 1, 1))
chart.show_picture(picture, True)
chart.show_time((0, 10))
assert chart.grab().toImage().pixelColor(250, 100).name() == "#ff0000"
for act, x in ((QtTest.QTest.mousePress, 100), (QtTest.QTest.mouseRelease, 200)):
    act(chart, QtCore.Qt.MouseButton.LeftButton, pos=QtCore.QPoint(x, 50))
assert zooms == [(200, 400)]
assert chart.canvas() is not None

iface = MagicMock(mainWindow=lambda: side)
offer = ours("gui.library_offer").LibraryOffer(iface, side)  # this Python lacks them all
iface.messageBar().createMessage().layout().addWidget.call_args.args[0].click()
assert offer.question.isVisible()
offer.close()
