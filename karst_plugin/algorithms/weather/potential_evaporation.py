from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import File, Number
from ..outputs import CSV_FILES, FileOutput
from ..shared import EVAPORATION_NORMALS, TEMPERATURE, YEARLY_EVAPORATION, save_series, series_of


class PotentialEvaporation(KarstAlgorithm):
    """Estimates potential evaporation from air temperature, monthly normals or a yearly total.

    Normals or a total, if given, are used before temperature. They are laid on the time steps of
    the precipitation file, or else of the temperature file.

    Method: Oudin's formula on each day's mean temperature. A normal is spread evenly over its
    month, and a yearly total follows the sun. Sources: Oudin et al. (2005), FAO-56 (Allen et al.,
    1998). Units: mm in a step.
    """

    title = "Potential evaporation"
    inputs = (
        TEMPERATURE,
        Number("LATITUDE", "Latitude (degrees north)", bounds=(-90, 90)),
        EVAPORATION_NORMALS,
        YEARLY_EVAPORATION,
        File("PRECIPITATION", "Precipitation, for its time steps", optional=True),
    )
    outputs = (FileOutput("OUTPUT", "Potential evaporation", CSV_FILES),)

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.weather.evaporation import potential_evaporation

        evaporation = potential_evaporation(
            given.latitude,
            series_of(given.temperature, "temperature", feedback.part(0, 0.4)),
            given.evaporation_normals,
            given.yearly_evaporation,
            series_of(given.precipitation, "precipitation", feedback.part(0.4, 0.8)),
            feedback,
        )
        save_series(evaporation, given.output, feedback)
        return {}
