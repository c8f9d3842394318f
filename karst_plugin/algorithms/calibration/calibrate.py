from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from ...core.calibration.defaults import LEAST_NSE, MOST_BIAS_PERCENT, OBJECTIVES
from ...core.calibration.searches import SEARCHES
from ...core.compiling.waiting import report_compiling_to
from ...core.feedback import Feedback
from ...core.files.replace import replacing
from ...core.messages import InputError
from ...core.periods import parse_periods
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Count, Files, Number, Switch, Text
from ..outputs import CSV_FILES, HTML_FILES, OPEN_LAYERS, FileOutput, NumberOutput
from ..series_input import SeriesInput
from ..shared import numbers_in_text, series_of
from ..shared_model import CALIBRATED_OUTPUT, MODEL_INPUT, save_model
from . import shared_calibration as shared


class Calibrate(KarstAlgorithm):
    """Fits a model's parameters to its observations, and tests the fit on others that it kept back.

    It needs only a model with observed flow. It chooses the warm-up, the periods, the parameters
    and their bounds, and the log says what it chose. If you cancel, the best so far is saved, and
    the same calibration later goes on from there. Save your edits on the map first.

    Method: the global search is DDS followed by CMA-ES; pattern is a local search; sufi-2 samples
    ranges that narrow, and suits a study of uncertainty best. The runs that pass your thresholds
    give a 95 % band. Sources: Tolson and Shoemaker (2007); Hansen (2016); Hooke and Jeeves (1961);
    Abbaspour et al. (2004). Units: bounds are in the unit that goes with the parameter's name.
    """

    title = "Calibrate"
    inputs = (
        MODEL_INPUT,
        Text(
            "CALIBRATION_PERIOD",
            "Period to fit",
            optional=True,
            help="As in 2006-01-01/2008-12-31. By default the first two thirds of the record.",
        ),
        Text("VALIDATION_PERIOD", "Period to test", optional=True, help="By default all the rest."),
        Choice("OBJECTIVE", "Objective", OBJECTIVES),
        Choice("SEARCH", "Search", list(SEARCHES)),
        Count(
            "RUNS", "Runs", bounds=(1, 1e6), help="By default 200 for each parameter, up to 5,000."
        ),
        *shared.FREEING,
        Number("ACCEPT_NSE", "Least NSE of an accepted run", LEAST_NSE, (-1e6, 1)),
        Number("ACCEPT_BIAS", "Greatest bias of an accepted run (%)", MOST_BIAS_PERCENT),
        Number(
            "WARM_UP",
            "Warm-up (days)",
            bounds=(0, 36500),
            advanced=True,
            help="By default a year, or a fifth of a short record.",
        ),
        *shared.FILTERS,
        Switch("STAGES", "Begin with Coward's stages", False, advanced=True),
        SeriesInput(
            "LEVELS",
            "Observed water levels",
            optional=True,
            advanced=True,
            help="Elevations, in columns named after wells or with the ids of cells.",
        ),
        Text(
            "WEIGHTS",
            "Weights of the targets",
            optional=True,
            advanced=True,
            help="As in Royal Spring=2; Cane Run=1. By default each has 1.",
        ),
        Files("OTHER_MODELS", "Other basins that share the set", optional=True, advanced=True),
        shared.SEED,
        *shared.WORKERS,
        OPEN_LAYERS,
    )
    outputs = (
        CALIBRATED_OUTPUT,
        FileOutput("REPORT", "Report", HTML_FILES),
        FileOutput("TRIALS", "Table of runs", CSV_FILES),
        NumberOutput("NSE_CALIBRATION", "NSE where it was fitted"),
        NumberOutput("NSE_VALIDATION", "NSE where it was tested"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.calibration.fitting import Choices, calibrate
        from ...core.calibration.workers import workers_at
        from ...core.files.series_csv import write_table
        from ...core.model.model_file import read_model
        from ...core.results.calibrated import calibrated

        choices = Choices(
            selection=shared.selection_of(given, "CALIBRATION_PERIOD"),
            validation=parse_periods(given.validation_period, "VALIDATION_PERIOD"),
            warm_up_days=given.warm_up,
            objective=(given.objective,),
            weights=_weights(given.weights),
            levels=series_of(given.levels, "level", feedback.part(0, 0)),
            freeing=shared.freeing_of(given),
            search=given.search,
            in_stages=given.stages,
            runs=given.runs,
            seed=given.seed,
        )
        models = [read_model(path) for path in (given.model, *given.other_models)]
        with workers_at(given.scheduler, given.threads, feedback) as workers:
            found = calibrate(models, choices, workers, feedback.part(0, 0.9))
        saving = feedback.part(0.9, 1).to_the_end()
        report_compiling_to(saving)
        made = calibrated(found, given.accept_nse, given.accept_bias, saving)
        with ExitStack() as files:
            files.enter_context(replacing(given.report)).write_text(made.report, encoding="utf-8")
            write_table(made.trials, files.enter_context(replacing(given.trials)))
            name = save_model(made.model, given.calibrated)
        feedback.info("The fitted model is '{file}'.", file=given.calibrated.path)
        scores = {"NSE_CALIBRATION": made.nse_calibration, "NSE_VALIDATION": made.nse_validation}
        return {"CALIBRATED": name, **scores}


def _weights(text: str | None) -> dict[str, float]:
    weights = {}
    for entry in filter(str.strip, (text or "").split(";")):
        name, _, number = entry.rpartition("=")
        numbers = numbers_in_text(number.strip(), "WEIGHTS") if name else []
        if len(numbers) != 1:
            raise InputError(
                "{parameter} has '{text}'. Write each as name=value, with a semicolon between "
                "them.",
                parameter="WEIGHTS",
                text=entry[:80],
            )
        weights[name.strip()] = numbers[0]
    return weights
