from __future__ import annotations

from typing import Any

from ...core.feedback import Feedback
from ..base import Given, KarstAlgorithm
from ..inputs import Number, Switch
from ..outputs import CSV_FILES, FileOutput, NumberOutput
from ..series_input import SeriesInput
from ..shared import save_series
from . import shared_weather as weather


class ArealTemperature(KarstAlgorithm):
    """Turns the air temperature at stations into that at the mean height of each area.

    Heights come from a DEM or from fields. A model lapses temperature to its own height bands, so
    give it the result for the whole basin as one area.

    Method: each station is brought to sea level by the lapse rate, gaps are filled by quadrants,
    and the weighted mean is brought to the area's height. The rate can be fitted to the stations.
    Sources: Coward (1975); DeVries and Kincannon. Units: degC.
    """

    title = "Areal temperature"
    inputs = (
        SeriesInput("TEMPERATURE", "Air temperature"),
        *weather.PLACES,
        Number("LAPSE_RATE", "Fall with height (degC in a km)", 6.5, (-20, 20)),
        Switch("FIT_LAPSE_RATE", "Or fit the fall with height to the stations", default=False),
        *weather.HEIGHTS,
        weather.SPACING,
    )
    outputs = (
        FileOutput("OUTPUT", "Areal temperature", CSV_FILES),
        NumberOutput("USED_LAPSE_RATE", "Lapse rate (degC in a km)"),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.files.series_file import read_series
        from ...core.weather.over_areas import areal_temperature

        stations = read_series(given.temperature, "temperature", feedback.part(0, 0.4))
        basin = weather.basin_of(given, feedback.part(0.6, 0.6))
        rate = None if given.fit_lapse_rate else given.lapse_rate / 1000
        areal, rate = areal_temperature(stations, basin, rate, feedback.part(0.4, 0.8))
        save_series(areal, given.output, feedback)
        return {"USED_LAPSE_RATE": 1000 * rate}
