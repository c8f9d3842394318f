"""The flow analyses with their defaults, on the real records that suit them."""

import numpy as np
import pytest

from .flows import page_of
from .toolbox import run

PLAUSIBLE = {
    "baseflow": ("BASEFLOW_INDEX", 0.2, 1),
    "recession": ("LATE_RATE", 1e-4, 0.5),
    "springsignature": ("REGULATION_TIME", 2, 125),
    "stormevents": ("MEAN_LAG", 1, 100),
    "stormhydrograph": ("PEAK_FLOW", 0.03, 500),
    "lowflow": ("DESIGN_FLOW", 0.01, 1),
    "curvenumber": ("CURVE_NUMBER", 30, 95),
}
ALL = list(PLAUSIBLE)
# The folder, the area, the tools, and what Import series needs for the flow and the rain.
SITES = {
    "baget": (
        "baget-spring", 13, ALL[:5],
        ("input_Baget.txt", {"COLUMN": "QobsS", "UNIT": "m3/s"}),
        ("input_Baget.txt", {"COLUMN": "P", "UNIT": "mm"}),
    ),
    "bear": (
        "bear-spring", None, ALL[:4],
        ("discharge_2017_2020.csv", {}), ("selected_precipitation_CSV.csv", {"UNIT": "in"}),
    ),
    "kerschbaum": (
        "kerschbaum-spring", 2.5, ALL[:6],
        ("kerschbaum_py.csv", {"COLUMN": "discharge", "UNIT": "L/s"}), ("kerschbaum_py.csv", {}),
    ),
    **{
        file: ("mopex-rivers", area, ALL, (file, {"AREA_KM2": area}), (file, {}))
        for file, area in (("03289500.dly", 1041.2), ("07196500.dly", 2483.8))
    },
}  # fmt: skip


def analysed(site, data):
    name, area, tools, *files = SITES[site]
    flow, rain = (
        run("importseries", INPUT=data(name) / file, QUANTITY=quantity, **options)["OUTPUT"]
        for quantity, (file, options) in zip(("discharge", "precipitation"), files)
    )
    for tool in tools:
        others = {} if tool in ("baseflow", "lowflow") else {"PRECIPITATION": rain}
        yield tool, run(tool, FLOW=flow, AREA=area, **others)


@pytest.mark.slow
@pytest.mark.parametrize("site", SITES)
def test_each_tool_gives_a_chart_and_a_plausible_number(site, data):
    for tool, made in analysed(site, data):
        name, low, high = PLAUSIBLE[tool]
        is_complacent = made.get("BEHAVIOUR") == "complacent"
        assert "<img" in page_of(made) and (is_complacent or low < made[name] < high), tool


def test_tahlequahs_minima_are_near_those_of_the_study(data):
    """Its 38 years end in 1974, and this record starts in 1948."""
    file = data("mopex-rivers") / "07196500.dly"
    made = run(
        "lowflow", FLOW=file, AREA=959, UNITS="us", PERIOD="1948-01-01/1974-09-30", FIRST_MONTH=10
    )
    assert np.mean(made.table("MINIMA")["flow_ft3_s"]) == pytest.approx(95.0, rel=0.15)
