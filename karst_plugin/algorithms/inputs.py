"""The kinds of input. Each declares itself, is read on QGIS's thread and loaded on the core's."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
    QgsProperty,
)

from ..bridge.language import tr
from ..compat import ADVANCED, plain_value
from ..core.messages import Message, marked
from ..core.periods import parse_moment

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
