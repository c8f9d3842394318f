"""Each land model with its default values, on two real rivers."""

from __future__ import annotations

import pandas as pd

from karst_plugin.core.analysis.scores import paired, score
from karst_plugin.core.constants import KM2
from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.series_file import read_series
from karst_plugin.core.land import LAND_MODELS
from karst_plugin.core.model.forcing import WEATHER
from karst_plugin.core.model.lumped import lumped_model
from karst_plugin.core.model.simulation import simulate
from karst_plugin.core.units import MILE_M

from .sites import DATA

RIVERS = {"Tahlequah": ("07196500", 959), "Elkhorn": ("03289500", 402)}  # with square miles


def flows_beside_the_gauge(river: str, land_model: str, aquifer: str) -> pd.DataFrame:
    (gauge, square_miles), feedback = RIVERS[river], Feedback()
    file, area_m2 = DATA / "mopex-rivers" / f"{gauge}.dly", square_miles * MILE_M**2
    series = {name: read_series(file, name, feedback) for name in WEATHER}
    series["observed"] = read_series(file, "discharge", feedback, area_km2=area_m2 / KM2)
    model = lumped_model(area_m2, series, feedback, aquifer=aquifer, land_model=land_model)
    flows = simulate(model, feedback).hydrographs
    return paired(flows, model.series["observed"], flows.values.columns[0])


def monthly_correlation(pairs: pd.DataFrame) -> float:
    """Of the running means of 30 days."""
    return float(pairs.asfreq("D").rolling(30).mean().corr().iloc[0, 1])


def main() -> None:
    for aquifer in ("none", "reservoirs", "conduits"):
        for name in (name for name, model in LAND_MODELS.items() if model.takes_weather):
            for river in RIVERS:
                pairs = flows_beside_the_gauge(river, name, aquifer)
                month = monthly_correlation(pairs)
                print(f"{aquifer:10} {name:8} {river:9} 30-day r {month:.2f}  {score(pairs)}")


if __name__ == "__main__":
    main()
