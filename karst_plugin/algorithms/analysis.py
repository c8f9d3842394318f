"""What the tools of flow analysis and field work share: either system of units, and a report."""

from __future__ import annotations

from contextlib import ExitStack
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingOutputNumber

from ..bridge.language import tr
from ..core.analysis.formulas import Formula, worked_out
from ..core.feedback import Feedback
from ..core.files.replace import replacing
from ..core.resources import RESOURCES
from ..core.unit_systems import UnitSystem, both_labels
from .base import Given, KarstAlgorithm
from .inputs import Call, Choice, Input, Number
from .outputs import CSV_FILES, HTML_FILES, FileOutput, LayerOutput, NumberOutput
from .series_input import SeriesInput

if TYPE_CHECKING:
    from ..core.report.page import Page

POSITIVE = (1e-12, 1e12)
UNITS = Choice(
    "UNITS",
    "Units",
    ("si", "us"),
    help="Of the numbers that you type and get. Where a title names two, the second is the US one.",
)
REPORT = FileOutput("REPORT", "Report", HTML_FILES)


class Amount(Number):
    """It is typed in the chosen system. Left empty, it is the `usual` value in SI."""

    def __init__(
        self, name: str, title: str, unit: str, usual: float | None = None, **options: Any
    ) -> None:
        super().__init__(name, title, **{"bounds": POSITIVE, **options})
        self.unit, self.usual = unit, usual

    def define(self, title: str) -> Any:
        title = f"{title} ({both_labels(self.unit)})"
        if self.usual is not None:
            amount = f"{self.usual:g} {UnitSystem().label(self.unit)}"
            title = tr("{title}, by default {amount}").format(title=title, amount=amount)
        return super().define(title)

    def read(self, call: Call) -> float | None:
        number = super().read(call)
        return self.usual if number is None else _units(UNITS.read(call)).ours(number, self.unit)


class AmountOutput(NumberOutput):
    """NULL where the inputs do not give it."""

    def __init__(self, name: str, title: str, unit: str = "") -> None:
        super().__init__(name, title)
        self.unit = unit

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        unit = f" ({both_labels(self.unit)})" if self.unit else ""
        algorithm.addOutput(QgsProcessingOutputNumber(self.name, tr(self.title) + unit))

    def write(self, call: Call, plain: Any, packed: Any) -> float | None:
        if packed is None or packed != packed:
            return None
        return float(_units(UNITS.read(call)).shown(packed, self.unit))


class SeriesOutput(FileOutput):
    """The algorithm returns a series for it, or nothing. Like every series file it is in SI."""

    def __init__(self, name: str, title: str, with_flags: bool = False) -> None:
        super().__init__(name, title, CSV_FILES)
        self.with_flags = with_flags

    def pack(self, result: Any) -> bool:
        return result is not None

    def write(self, call: Call, plain: Any, packed: Any) -> Any:
        return str(plain) if packed else None


class SheetInput(SeriesInput):
    """It reaches `analyse` as a field sheet. The plugin has an example under each input's name."""

    def declare(self, algorithm: QgsProcessingAlgorithm) -> None:
        super().declare(algorithm)
        example = RESOURCES / "examples" / "sheets" / f"{self.name.lower()}.csv"
        definition = algorithm.parameterDefinition(self.name)
        definition.setHelp(f"{definition.help()} {tr('Example:')} {example}".strip())


class Analysis(KarstAlgorithm):
    """A subclass lists UNITS among its inputs, and REPORT among its outputs."""

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        """Fill the page, and return the outputs. Everything is in SI."""
        raise NotImplementedError

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ..core.files.field_sheet import FieldSheet
        from ..core.files.series_csv import write_series
        from ..core.report.page import Page

        page = Page(self.title, _units(given.units))
        for name in (one.name.lower() for one in self.inputs if isinstance(one, SheetInput)):
            if (source := getattr(given, name)) is not None:
                setattr(given, name, FieldSheet(source, page.units, feedback))
        results = self.analyse(given, page, feedback.part(0, 0.95))
        page.lead_with(feedback.warnings)
        with ExitStack() as files:
            for one in (one for one in self.outputs if results.get(one.name) is not None):
                if isinstance(one, SeriesOutput):
                    path = getattr(given, one.name.lower())
                    temporary = files.enter_context(replacing(path))
                    write_series(results[one.name], temporary, one.with_flags)
                elif isinstance(one, LayerOutput):
                    results[one.name] = page.units.table(results[one.name])
            files.enter_context(replacing(given.report)).write_text(page.html(), encoding="utf-8")
            feedback.progress(1)
        return results


def outputs_of(formulas: tuple[Formula, ...]) -> list[AmountOutput]:
    return [AmountOutput(one.name, one.title, one.unit) for one in formulas]


def formula_results(
    formulas: tuple[Formula, ...], values: dict[str, Any], own: tuple[Input, ...], page: Page
) -> dict[str, float]:
    """`own` are the inputs that serve only these formulas."""
    from ..core.report.page import Fact

    found = worked_out(formulas, values, [one.name.lower() for one in own])
    if found:
        page.heading("Worked out from your values")
        page.facts(*(Fact(one.title, value, one.unit) for one, value in found.items()))
    return {one.name: value for one, value in found.items()}


def _units(name: str) -> UnitSystem:
    return UnitSystem(name == "us")
