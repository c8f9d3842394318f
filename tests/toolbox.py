"""Running algorithms as the toolbox does: as background tasks."""

import sqlite3
from contextlib import closing
from pathlib import Path

import geopandas as gpd
import pandas as pd
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from karst_plugin.compat import plain_value


class RefusedError(Exception):
    pass


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.errors, self.percents = [], [], []
        self.progressChanged.connect(self.percents.append)
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    pushWarning = pushInfo  # noqa: N815

    def reportError(self, text, fatalError=False):  # noqa: N803
        self.errors.append(text)


class Results(dict):
    def layer(self, name):
        return QgsProcessingUtils.mapLayerFromString(self[name], self.context)

    def table(self, name):
        layer = self.layer(name)
        rows = [[plain_value(one) for one in row.attributes()] for row in layer.getFeatures()]
        return pd.DataFrame(rows, columns=layer.fields().names())


def run(algorithm, log=None, **parameters):
    if isinstance(algorithm, str):
        algorithm = QgsApplication.processingRegistry().algorithmById(f"karst:{algorithm}")
    parameters = {
        key: str(one) if isinstance(one, Path) else one for key, one in parameters.items()
    }
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    is_valid, reason = algorithm.checkParameterValues(parameters, context)
    if not is_valid:
        raise RefusedError(reason)

    outcome, loop = [], QEventLoop()
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, log)
    task.executed.connect(lambda ok, values: (outcome.extend((ok, values)), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert not any("Traceback" in error for error in log.errors), log.errors[0]
    if not outcome[0]:
        raise RefusedError("\n".join(log.errors))
    results = Results(outcome[1])
    results.context, results.log = context, "\n".join(log.lines)
    return results


def memory_layer(kind, crs, shapes, title="my layer", **fields):
    """A layer from WKT. Each field is a list."""
    types = {str: "string", int: "integer", float: "double"}
    declared = "".join(f"&field={field}:{types[type(one[0])]}" for field, one in fields.items())
    layer = QgsVectorLayer(f"{kind}?crs={crs}{declared}", title, "memory")
    for row, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes([values[row] for values in fields.values()])
        layer.dataProvider().addFeatures([feature])
    return layer


def points(crs, xy, **fields):
    return memory_layer("Point", crs, [f"POINT({x} {y})" for x, y in xy], **fields)


def flows_in(path):
    return pd.read_csv(path, index_col="time", parse_dates=True)


def layer_in(path, name):
    """Read by GDAL, not by the plugin's own reader."""
    return gpd.read_file(path, layer=name)


def table_in(path, name):
    with closing(sqlite3.connect(path)) as database:
        return pd.read_sql(f"SELECT * FROM {name}", database)


def edit(path, script):
    with closing(sqlite3.connect(path)) as database:
        database.executescript(script)
