"""The Python interface, for scripts and notebooks. It needs no QGIS.

These names, and the public members of these classes, keep working from one release to the next.
Every other name in the package is internal. Progress goes to the logger `karst_plugin`.
"""

from ..core.messages import InputError
from .building import example_model, lumped_model, model_from_dem, open_model
from .model import Calibration, Model
from .run import Run

__all__ = [
    "Calibration",
    "InputError",
    "Model",
    "Run",
    "example_model",
    "lumped_model",
    "model_from_dem",
    "open_model",
]
