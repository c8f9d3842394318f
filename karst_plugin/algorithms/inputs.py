"""The kinds of input. Each declares itself, is read on QGIS's thread and loaded on the core's."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProperty,
)

from ..bridge import transfer
from ..bridge.language import tr
from ..compat import ADVANCED, plain_value
from ..core.files.formula_marks import is_spreadsheet, without_mark
from ..core.messages import InputError, Message, marked
from ..core.periods import parse_moment

POINT = QgsProcessing.SourceType.TypeVectorPoint
LINE = QgsProcessing.SourceType.TypeVectorLine
POLYGON = QgsProcessing.SourceType.TypeVectorPolygon
TABLE = QgsProcessing.SourceType.TypeVector
MOST_FEATURES = 2_000_000
GEOPACKAGES = marked("GeoPackage (*.gpkg)")


@dataclass(frozen=True)
class Call:
    """One run of an algorithm."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    feedback: QgsProcessingFeedback

    def get(self, method: str, name: str) -> Any:
        """A parameter's value by one of the algorithm's `parameterAs...` methods."""
        return getattr(self.algorithm, f"parameterAs{method}")(self.parameters, name, self.context)

    def value(self, name: str) -> Any:
        """A parameter's value as it was given, or as its expression works out."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return plain_value(value)

    def is_blank(self, name: str) -> bool:
        return self.value(name) in (None, "")


def refusal(template: str, **values: Any) -> QgsProcessingException:
    """An `InputError` for QGIS's thread."""
    return QgsProcessingException(Message(template, **values).render(tr))


class Input:
    def __init__(
        self,
        name: str,
        title: str,
        *,
        optional: bool = False,
        advanced: bool = False,
        help: str = "",
    ) -> None:
        self.name, self.title, self.help = name, title, help
        self.optional, self.advanced = optional, advanced

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        definition = self.define(tr(self.title))
        definition.setHelp(tr(self.help))
        if self.advanced:
            definition.setFlags(definition.flags() | ADVANCED)
        algorithm.addParameter(definition)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        raise NotImplementedError

    def as_checkable(self, value: Any) -> Any:
        """The value in a form that QGIS's own check of it accepts."""
        return value

    def read(self, call: Call) -> Any:
        """The value as plain Python, or None if there is none."""
        return call.get("String", self.name).strip() or self.absent()

    def absent(self) -> Any:
        """What is read where nothing is given."""
        if not self.optional:
            raise refusal("{parameter} is needed. Give it.", parameter=self.name)
        return None

    def load(self, plain: Any) -> Any:
        return plain

    def paths(self, plain: Any) -> list[Path]:
        """The files that it names, so that no output overwrites an input."""
        return []


class Text(Input):
    """With a default it may still be left empty."""

    def __init__(self, name: str, title: str, default: str | None = None, **options: Any) -> None:
        super().__init__(name, title, **{"optional": default is not None, **options})
        self.default = default

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, title, self.default, optional=self.optional)


class Field(Input):
    def __init__(self, name: str, title: str, of: str, **options: Any) -> None:
        super().__init__(name, title, **options)
        self.of = of

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, title, None, self.of, optional=self.optional)


class Choice(Input):
    """Given by name, not by position. The first is the default."""

    def __init__(self, name: str, title: str, choices: Sequence[str], **options: Any) -> None:
        super().__init__(name, title, **options)
        self.choices = list(choices)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(
            self.name, title, self.choices, defaultValue=self.choices[0], usesStaticStrings=True
        )

    def read(self, call: Call) -> str:
        """QGIS would take the default for a name that it does not know."""
        chosen = self.choices[0] if call.is_blank(self.name) else call.get("String", self.name)
        if chosen not in self.choices:
            raise refusal(
                "{parameter} has '{text}'. Choose one of: {choices}.",
                parameter=self.name,
                text=chosen[:80],
                choices=", ".join(self.choices),
            )
        return chosen


class Switch(Input):
    def __init__(self, name: str, title: str, default: bool = True, **options: Any) -> None:
        super().__init__(name, title, **options)
        self.default = default

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, title, defaultValue=self.default)

    def read(self, call: Call) -> bool:
        return bool(call.get("Boolean", self.name))


class Number(Input):
    """With no default it is optional."""

    kind = QgsProcessingParameterNumber.Type.Double

    def __init__(
        self,
        name: str,
        title: str,
        default: float | None = None,
        bounds: tuple[float, float] = (0, 1e12),
        **options: Any,
    ) -> None:
        super().__init__(name, title, optional=default is None, **options)
        self.default, self.bounds = default, bounds

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterNumber(
            self.name, title, self.kind, self.default, self.optional, *self.bounds
        )

    def read(self, call: Call) -> float | None:
        """QGIS lets NaN through, and checks nothing that a model or a script passes on."""
        if call.is_blank(self.name) and (self.optional or self.default is not None):
            return self.default
        (low, high), given = self.bounds, call.value(self.name)
        with suppress(TypeError, ValueError, OverflowError):
            if low <= float(given) <= high:
                return float(given)
        raise refusal(
            "{parameter} has '{text}'. Give a number from {low:g} to {high:g}.",
            parameter=self.name,
            text="" if given is None else str(given)[:80],
            low=low,
            high=high,
        )


class Measure(Number):
    """A number that has to be given."""

    def __init__(self, name: str, title: str, bounds: tuple[float, float]) -> None:
        super().__init__(name, title, None, bounds)
        self.optional = False


class Count(Number):
    kind = QgsProcessingParameterNumber.Type.Integer

    def read(self, call: Call) -> int | None:
        number = super().read(call)
        return None if number is None else round(number)


class Extent(Input):
    """Optional. Gives west, south, east and north in the CRS of a raster parameter."""

    def __init__(self, name: str, title: str, of: str) -> None:
        super().__init__(name, title, optional=True, advanced=True)
        self.of = of

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, title, optional=True)

    def read(self, call: Call) -> tuple[float, ...] | None:
        raster = None if call.is_blank(self.name) else call.get("RasterLayer", self.of)
        if raster is None:
            return None
        box = call.algorithm.parameterAsExtent(
            call.parameters, self.name, call.context, raster.crs()
        )
        sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        if box.isEmpty() or not all(map(math.isfinite, sides)):
            raise refusal("{parameter} is no rectangle. Draw it again.", parameter=self.name)
        return sides


class MapPoint(Input):
    """Optional. Gives a layer of that one point."""

    def __init__(self, name: str, title: str, **options: Any) -> None:
        super().__init__(name, title, optional=True, **options)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, title, optional=True)

    def read(self, call: Call) -> tuple[float, float, str] | None:
        if call.is_blank(self.name):
            return None
        crs = call.get("PointCrs", self.name)
        point = call.algorithm.parameterAsPoint(call.parameters, self.name, call.context, crs)
        is_read = self.define("").checkValueIsAcceptable(call.parameters[self.name], call.context)
        if not (is_read and math.isfinite(point.x() + point.y())):
            raise refusal("{parameter} is no point. Pick it on the map.", parameter=self.name)
        return point.x(), point.y(), transfer.crs_text(crs)

    def load(self, plain: Any) -> Any:
        from ..core.vector.shapes import point_layer

        return plain and point_layer([plain[:2]], plain[2] or None)


class Moment(Text):
    """Optional. It is a text, since QGIS's own box for a time would add a zone."""

    def __init__(self, name: str, title: str, help: str) -> None:
        super().__init__(name, title, optional=True, help=help)

    def load(self, plain: Any) -> Any:
        import pandas as pd

        return plain and pd.Timestamp(parse_moment(plain, self.name))


class File(Input):
    def __init__(self, name: str, title: str, kinds: str, **options: Any) -> None:
        super().__init__(name, title, **options)
        self.kinds = kinds

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(
            self.name, title, optional=self.optional, fileFilter=tr(self.kinds)
        )

    def read(self, call: Call) -> Path | None:
        text = call.get("File", self.name)
        return Path(text.split("|layername=")[0]) if text else self.absent()

    def paths(self, plain: Any) -> list[Path]:
        return [plain] if plain else []


class Files(Input):
    def define(self, title: str) -> QgsProcessingParameterDefinition:
        kind = QgsProcessing.SourceType.TypeFile
        return QgsProcessingParameterMultipleLayers(self.name, title, kind, optional=self.optional)

    def read(self, call: Call) -> list[Path]:
        texts = [] if call.is_blank(self.name) else call.get("FileList", self.name)
        return [Path(text) for text in texts if text]

    def paths(self, plain: Any) -> list[Path]:
        return list(plain)


class Raster(Input):
    """Gives the source for GDAL to open, and the CRS that the layer has in QGIS."""

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, title, optional=self.optional)

    def read(self, call: Call) -> tuple[str, str] | None:
        if self.optional and call.is_blank(self.name):
            return None
        layer = call.get("RasterLayer", self.name)
        if layer is None:
            raise QgsProcessingException(
                call.algorithm.invalidRasterError(call.parameters, self.name)
            )
        return layer.source(), transfer.crs_text(layer.crs())

    def paths(self, plain: Any) -> list[Path]:
        return [Path(plain[0])] if plain else []


class Features(Input):
    """Gives a GeoDataFrame, or a DataFrame for a table."""

    def __init__(self, name: str, title: str, *kinds: Any, **options: Any) -> None:
        super().__init__(name, title, **options)
        self.kinds = list(kinds)

    def define(self, title: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(
            self.name, title, self.kinds, optional=self.optional
        )

    def read(self, call: Call) -> transfer.PlainLayer | None:
        if self.optional and call.is_blank(self.name):
            return None
        source = call.get("Source", self.name)
        if source is None:
            raise QgsProcessingException(
                call.algorithm.invalidSourceError(call.parameters, self.name)
            )
        if source.featureCount() > MOST_FEATURES:
            raise refusal(
                "'{layer}' has more than {most:,} features. Select or extract those you need.",
                layer=source.sourceName(),
                most=MOST_FEATURES,
            )
        value = call.parameters[self.name]
        value = value.source if isinstance(value, QgsProcessingFeatureSourceDefinition) else value
        layer = call.algorithm.parameterAsVectorLayer({self.name: value}, self.name, call.context)
        file = layer.source().split("|")[0] if layer and layer.providerType() == "ogr" else ""
        plain = replace(transfer.from_source(source, call.feedback), file=file)
        return with_cells(plain, without_mark) if is_spreadsheet(file) else plain

    def paths(self, plain: Any) -> list[Path]:
        return [Path(plain.file)] if plain and plain.file else []

    def load(self, plain: Any) -> Any:
        if plain is None:
            return None
        frame = transfer.to_frame(plain)
        if plain.shapes is not None:
            _require_on_earth(frame)
        elif TABLE not in self.kinds:
            raise InputError(
                "'{layer}' is a table without geometry. Give {parameter} a layer of the map.",
                layer=plain.name,
                parameter=self.name,
            )
        return frame


def _require_on_earth(layer: Any) -> None:
    """Metres that are labelled as degrees are the usual fault."""
    from ..core.vector.fields import require_of_each

    in_degrees = layer.crs is not None and layer.crs.is_geographic
    is_off = (layer.bounds.abs() > ([400, 100] * 2 if in_degrees else 1e9)).any(axis=1)
    require_of_each(
        layer,
        ~is_off,
        "Feature {features} of '{layer}' has coordinates that its CRS cannot hold. "
        "Check the layer's CRS.",
    )


def with_cells(layer: transfer.PlainLayer, change: Callable[[Any], Any]) -> transfer.PlainLayer:
    """With each attribute and each field's name changed."""
    columns = {change(name): list(map(change, cells)) for name, cells in layer.columns.items()}
    kinds = layer.kinds and {change(name): kind for name, kind in layer.kinds.items()}
    return replace(layer, columns=columns, kinds=kinds)
