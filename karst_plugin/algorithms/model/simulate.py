from __future__ import annotations

from typing import Any

from ...core.constants import HOUR
from ...core.feedback import Feedback
from ...core.messages import translated
from ...core.periods import parse_periods
from ...gui.map_layers import RESULT_LAYERS
from ..base import Given, KarstAlgorithm
from ..inputs import Number, Text
from ..outputs import CSV_FILES, HTML_FILES, OPEN_LAYERS, FileOutput, NumberOutput, PackageOutput
from ..shared import STEP
from ..shared_model import MODEL_INPUT, START_STATE


class Simulate(KarstAlgorithm):
    """Runs a model over its weather record, and writes the hydrographs, result layers and a report.

    The model is not changed; features that you drew or moved are linked for the run. The layers
    "over time" play in the Temporal Controller. The very first run compiles the engine, for about
    half a minute. The results keep the final state of the stores, for another run to go on from.

    Method: snow and the model's land model give runoff and recharge. Streams are routed reach by
    reach and exchange water with swallets. Recharge passes through the epikarst, vadose zone,
    fractures and matrix to a network of conduits, which is solved implicitly for the flow at the
    springs; or, in a lumped model, through three reservoirs.

    Sources: "Pathway connectivity in an epigenetic fluviokarst system" (thesis, University of
    Kentucky); Neitsch et al. (2011). Units: flows in m3/s, as the mean over the step that starts
    at each time. The balance error is the unexplained share of all input.
    """

    title = "Simulate"
    inputs = (
        MODEL_INPUT,
        Text(
            "PERIOD",
            "Period to run",
            optional=True,
            help="As in 2006-01-01/2008-12-31. By default all of the weather.",
        ),
        START_STATE,
        Text(
            "MAP_PERIOD",
            "Period for the map over time",
            optional=True,
            help="As in 2006-01-01/2008-12-31. By default the whole run.",
        ),
        Number(
            "MAP_STEP",
            "Step of the map over time (hours)",
            bounds=(0.01, 1e5),
            help="By default the finest round step that plays smoothly.",
        ),
        STEP,
        OPEN_LAYERS,
    )
    outputs = (
        PackageOutput("RESULTS", "Results", RESULT_LAYERS),
        FileOutput("HYDROGRAPHS", "Hydrographs", CSV_FILES),
        FileOutput("REPORT", "Report", HTML_FILES),
        NumberOutput("BALANCE_ERROR", "Unexplained share of all input"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.model_file import read_model
        from ...core.model.simulation import run_period, simulate
        from ...core.model.state import read_state
        from ...core.results.over_time import Thinning
        from ...core.results.write import write_results

        thinning = Thinning(
            given.map_step and given.map_step * HOUR, parse_periods(given.map_period, "MAP_PERIOD")
        )
        period = run_period(given.period)
        state = given.start_state and read_state(given.start_state)
        model = read_model(given.model)
        if given.step:
            model = model.with_fields("settings", step_s=round(given.step * 60))
        simulation = simulate(model, feedback.part(0.1, 0.6), period, state)
        files = given.results.path, given.hydrographs, given.report
        write_results(simulation, *files, feedback.part(0.6, 1), given.results.styles, thinning)
        return {
            "RESULTS": translated(
                "Results: {name}", name=model.settings["name"] or given.model.stem
            ),
            "BALANCE_ERROR": simulation.output.accounts.error(),
        }
