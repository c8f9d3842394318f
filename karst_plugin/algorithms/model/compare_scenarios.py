from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ...core.messages import InputError, translated
from ...gui.map_layers import DIFFERENCE_LAYERS
from ..base import Given, KarstAlgorithm
from ..inputs import Files, Number, Text
from ..map_inputs import POLYGON, Features
from ..outputs import HTML_FILES, OPEN_LAYERS, FileOutput, PackageOutput
from ..shared import TEXTURE
from ..shared_model import MODEL_INPUT


class CompareScenarios(KarstAlgorithm):
    """Runs a baseline model beside scenarios, and maps and reports the differences.

    A scenario is an edited copy of the model file. The changes to rain, temperature and pumping
    together make one more, from the baseline. The map shows the first scenario; to see another,
    set the project variable karst_scenario to its number.

    To assess a mine, quarry or estate, draw it as PROPOSAL, and give it a cover or a curve number.
    It then makes a scenario too. Only its surface changes: pumping and blasting are not in it.

    Method: each is simulated in full. Springs and outlets are matched by name, and other features
    by id. Warming shifts the snow, and raises each month's evaporation in the proportion that
    Oudin's formula gives. Sources: see Simulate; Oudin et al. (2005). Units: m3/s, m and percent.
    """

    title = "Compare scenarios"
    inputs = (
        MODEL_INPUT,
        Files("SCENARIOS", "Changed models", optional=True),
        Number("RAIN_CHANGE", "Change in precipitation (%)", 0.0, (-100, 500)),
        Number("TEMPERATURE_CHANGE", "Change in temperature (°C)", 0.0, (-15, 15)),
        Number("PUMPING_CHANGE", "Change in pumping (%)", 0.0, (-100, 1e6)),
        Features(
            "PROPOSAL",
            "Proposed sites",
            POLYGON,
            optional=True,
            help="Each may have its own cover, curve_number and texture, in fields of those names.",
        ),
        Text(
            "COVER",
            "Their land cover",
            optional=True,
            help="Such as mine, quarry, estate, high developed, cropland, pasture or mixed forest.",
        ),
        Number("CURVE_NUMBER", "Or their curve number", bounds=(30, 98)),
        TEXTURE,
        OPEN_LAYERS,
    )
    outputs = (
        PackageOutput("DIFFERENCES", "Differences", DIFFERENCE_LAYERS),
        FileOutput("REPORT", "Report", HTML_FILES),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.model.model_file import read_model
        from ...core.model.proposal import Proposal, with_proposal
        from ...core.model.review import require_sound
        from ...core.model.scenarios import with_scenario
        from ...core.results.comparison import compare

        changes = given.rain_change, given.temperature_change, given.pumping_change
        if not given.scenarios and not any(changes) and given.proposal is None:
            raise InputError(
                "Give a changed model, a proposal, or a change to rain, temperature or pumping."
            )
        if given.proposal is None and (given.cover or given.curve_number):
            raise InputError("COVER and CURVE_NUMBER need a PROPOSAL.")
        baseline = read_model(given.model)
        require_sound(baseline, feedback.quietly())
        models = [
            (translated("Baseline"), baseline),
            *((one.stem, read_model(one)) for one in given.scenarios),
        ]
        if given.proposal is not None:
            proposal = Proposal(given.proposal, given.cover, given.curve_number, given.texture)
            changed = with_proposal(baseline, proposal, feedback.part(0, 0))
            models.append((translated("Proposal"), changed))
        if any(changes):
            texts = (
                translated("rain {change:+g} %", change=given.rain_change),
                f"{given.temperature_change:+g} °C",
                translated("pumping {change:+g} %", change=given.pumping_change),
            )
            name = ", ".join(text for text, change in zip(texts, changes) if change)
            models.append((name, with_scenario(baseline, *changes)))
        compare(models, given.differences.path, given.report, feedback, given.differences.styles)
        return {"DIFFERENCES": translated("Differences: {name}", name=models[1][0])}
