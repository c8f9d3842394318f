"""The one base algorithm: it reads inputs, runs the core on a thread, and writes outputs."""

from __future__ import annotations

from functools import partial
from html import escape
from inspect import cleandoc
from types import SimpleNamespace
from typing import Any, ClassVar

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback
from qgis.PyQt.QtGui import QIcon

from ..bridge.job import as_processing_errors, run_on_python_thread
from ..bridge.language import tr
from ..bridge.libraries import require_libraries
from ..core.feedback import Feedback
from ..core.files.destinations import require_separate
from ..core.files.replace import Replacement, all_or_none
from ..core.messages import marked
from ..gui.icons import icon
from .inputs import Call, Input
from .outputs import Output

Given = SimpleNamespace  # each parameter's value under its name in lower case
_GROUPS = {
    "start": marked("Start"),
    "terrain": marked("Terrain"),
    "weather": marked("Weather"),
    "groundwater": marked("Groundwater"),
    "model": marked("Model"),
    "calibration": marked("Calibration"),
    "flow": marked("Flow analysis"),
    "field": marked("Field work"),
}


class KarstAlgorithm(QgsProcessingAlgorithm):
    """A subclass's docstring is its help, its lower-case name its id, its folder its group."""

    title: ClassVar[str]
    inputs: ClassVar[tuple[Input, ...]] = ()
    outputs: ClassVar[tuple[Output, ...]] = ()
    needs_libraries: ClassVar[bool] = True

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        """Do the work, and return the layers and numbers. It must touch nothing of QGIS's.

        A file output arrives in `given` as a path to write to.
        """
        raise NotImplementedError

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return tr(self.title)

    def groupId(self) -> str:
        return type(self).__module__.split(".")[-2]

    def group(self) -> str:
        return tr(_GROUPS[self.groupId()])

    def icon(self) -> QIcon:
        return icon("karst")

    def shortDescription(self) -> str:
        return self._help_paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self._help_paragraphs())

    def _help_paragraphs(self) -> list[str]:
        paragraphs = cleandoc(type(self).__doc__ or "").split("\n\n")
        return [tr(" ".join(paragraph.split())) for paragraph in paragraphs]

    def createInstance(self) -> KarstAlgorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in (*self.inputs, *self.outputs):
            parameter.declare(self)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        given = {one.name: one for one in self.inputs if one.name in parameters}
        checkable = {name: one.as_checkable(parameters[name]) for name, one in given.items()}
        return super().checkParameterValues({**parameters, **checkable}, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        call = Call(self, parameters, context, feedback or QgsProcessingFeedback())
        if self.needs_libraries:  # first, because a model's forms come from the core's tables
            run_on_python_thread(lambda _: require_libraries(), call.feedback)
        plain = {one.name: one.read(call) for one in (*self.inputs, *self.outputs)}
        written = [path for one in self.outputs for path in one.paths(plain[one.name])]
        with as_processing_errors(), all_or_none(written) as files:
            packed = run_on_python_thread(partial(self._work, plain, files), call.feedback)
            results = {
                one.name: one.write(call, plain[one.name], packed[one.name]) for one in self.outputs
            }
        call.feedback.setProgress(100)
        return results

    def _work(
        self, plain: dict[str, Any], files: Replacement, feedback: Feedback
    ) -> dict[str, Any]:
        feedback.progress(0)
        require_separate(
            *([path for one in group for path in one.paths(plain[one.name])]
              for group in (self.inputs, self.outputs))
        )  # fmt: skip
        given = {
            one.name.lower(): one.load(plain[one.name]) for one in (*self.inputs, *self.outputs)
        }
        with files.joined():
            results = self.compute(Given(**given), feedback)
        return {one.name: one.pack(results.get(one.name)) for one in self.outputs}
