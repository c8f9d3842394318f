from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import Choice
from ..outputs import OPEN_LAYERS, FolderOutput
from ..shared_model import MODEL_OUTPUT, save_model


class Example(KarstAlgorithm):
    """Builds a model that needs no data of your own. Run it with Simulate.

    cane-run is Cane Run and Royal Spring in Kentucky, with the dimensions and parameters of the
    Cane Run thesis. Its seven years of hourly weather are synthetic and its map is schematic.

    landscape is a small generated karst with three rain gauges. Its DEM, features and weather
    files are written to a folder, by default beside the model, so that you can repeat the whole
    chain with Model from DEM or step by step.

    Method: see Simulate. Source: "Pathway connectivity in an epigenetic fluviokarst system"
    (thesis, University of Kentucky). Units: SI, named in each field.
    """

    title = "Example model"
    inputs = (Choice("EXAMPLE", "Example", ("cane-run", "landscape")), OPEN_LAYERS)
    outputs = (MODEL_OUTPUT, FolderOutput("FILES", "Folder for the landscape's files"))

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.examples.cane_run import cane_run
        from ...core.examples.landscape import landscape

        if given.example == "cane-run":
            return {"MODEL": save_model(cane_run(feedback), given.model)}
        folder = given.files or given.model.path.with_name(f"{given.model.path.stem}-files")
        return {"MODEL": save_model(landscape(folder, feedback), given.model), "FILES": str(folder)}
