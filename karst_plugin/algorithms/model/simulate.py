from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.messages import translated
from ...gui.map_layers import RESULT_LAYERS
from ..base import Given, KarstAlgorithm
from ..outputs import CSV_FILES, HTML_FILES, OPEN_LAYERS, FileOutput, NumberOutput, PackageOutput
from ..shared import MODEL_INPUT, STEP


class Simulate(KarstAlgorithm):
    """Runs a model over its weather record, and writes the hydrographs, result layers and a report.

    The model is not changed. The very first run compiles the engine, for about half a minute.

    Method: snow and a two-layer soil give runoff and recharge. Streams are routed reach by reach
    and exchange water with swallets. Recharge passes through the epikarst, vadose zone, fractures
    and matrix to a network of conduits, which is solved implicitly for the flow at the springs.

    Sources: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of
    Kentucky); Neitsch et al. (2011). Units: flows in m3/s, as the mean over the step that starts
    at each time. The balance error is the unexplained share of all input.
    """

    title = "Simulate"
    inputs = (MODEL_INPUT, STEP, OPEN_LAYERS)
    outputs = (
        PackageOutput("RESULTS", "Results", RESULT_LAYERS),
        FileOutput("HYDROGRAPHS", "Hydrographs", CSV_FILES),
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("BALANCE_ERROR", "Unexplained share of all input"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.model_file import read_model
        from ...core.model.simulation import simulate
        from ...core.results.write import write_results

        model = read_model(given.model)
        if given.step:
            model = model.with_fields("settings", step_s=round(given.step * 60))
        simulation = simulate(model, feedback.part(0.1, 0.6))
        files = given.results.path, given.hydrographs, given.report
        write_results(simulation, *files, feedback.part(0.6, 1), given.results.styles)
        return {
            "RESULTS": translated(
                "Results: {name}", name=model.settings["name"] or given.model.stem
            ),
            "BALANCE_ERROR": simulation.output.accounts.error(),
        }
