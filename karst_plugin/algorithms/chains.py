"""The Processing models that ship with the plugin."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..bridge.language import tr
from ..core.resources import RESOURCES


class Chain(QgsProcessingModelAlgorithm):
    """A model file, with an id made from the file's name so that it has no spaces."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))
        self.setSourceFilePath(str(path))
        self.setHelpContent({part: tr(text) for part, text in self.helpContent().items()})
        for parameter in self.parameterDefinitions():
            parameter.setDescription(tr(parameter.description()))

    def name(self) -> str:
        return self._path.stem.replace("_", "")

    def displayName(self) -> str:
        return tr(super().displayName())

    def group(self) -> str:
        return tr(super().group())

    def groupId(self) -> str:
        return "chains"

    def createInstance(self) -> Chain:
        return Chain(self._path)


def shipped_chains() -> list[Chain]:
    return [Chain(path) for path in sorted((RESOURCES / "models").glob("*.model3"))]
