from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ...gui import analysis_styles
from ..analysis import POSITIVE, REPORT, UNITS, Amount, AmountOutput, Analysis, SheetInput
from ..base import Given
from ..inputs import GEOPACKAGES, Choice, File, Number, Switch, Text
from ..map_inputs import LINE, POINT, TABLE, Features
from ..outputs import LayerOutput

if TYPE_CHECKING:
    from ...core.report.page import Page


class OxygenSag(Analysis):
    """Follows the dissolved oxygen below outfalls at low flow, and finds their allowable loads.

    Give a model, and the design flow at one of its sites. Or give no model, and the design flow,
    length, depth and velocity of one uniform reach. A sheet of water samples can also be summarised
    by itself.

    Method: Streeter and Phelps, with mixing at each outfall and confluence. The model gives each
    reach's share of the flow, and its depth and velocity. Flow is steady, mixing is instant, and
    there is no nitrification, bed demand or photosynthesis.

    Source: DeVries and Kincannon. Units: mg/L and days, and the rest is SI or US, as you choose.
    Every load and demand is the ultimate BOD, and not that of five days.
    """

    title = "Oxygen sag"
    inputs = (
        File("MODEL", "Model", GEOPACKAGES, optional=True),
        Amount("DESIGN_FLOW", "Design flow", "m3_s", bounds=(0, 1e9)),
        Text("SITE", "Site of the design flow", optional=True, help="By default the last outlet."),
        Features(
            "OUTFALLS",
            "Outfalls",
            POINT,
            optional=True,
            help="Fields: name, flow, oxygen, and load or bod. An empty one takes the value below.",
        ),
        Amount("LOAD", "Load of BOD", "kg_day", 0.0, bounds=(0, 1e9)),
        Amount("EFFLUENT_FLOW", "Flow of the effluent", "m3_s", 0.0, bounds=(0, 1e6)),
        Number("EFFLUENT_OXYGEN", "Oxygen of the effluent (mg/L)", 2.0, (0, 20)),
        Number("WATER_TEMPERATURE", "Water temperature (°C)", 20.0, (0, 40)),
        Number("STANDARD", "Least oxygen allowed (mg/L)", 5.0, (0, 15)),
        Amount("LENGTH", "With no model: length", "km"),
        Amount("DEPTH", "With no model: mean depth", "m"),
        Amount("VELOCITY", "With no model: velocity", "m_s"),
        SheetInput(
            "SAMPLES",
            "Water samples",
            optional=True,
            help="Columns: site, date, oxygen, temperature, and any other measurements.",
        ),
        UNITS,
        Number(
            "STREAM_OXYGEN",
            "Oxygen of the natural water (mg/L)",
            bounds=(0, 20),
            advanced=True,
            help="By default it is saturated.",
        ),
        Number("STREAM_BOD", "BOD of the natural water (mg/L)", 0.0, (0, 1e4), advanced=True),
        Number(
            "SATURATION",
            "Oxygen at saturation (mg/L)",
            bounds=(1, 20),
            advanced=True,
            help="By default it follows from the temperature and the elevation.",
        ),
        Amount(
            "ELEVATION",
            "Elevation",
            "m",
            bounds=(-1500, 20000),
            advanced=True,
            help="For the saturation. By default that of the model's reaches, or sea level.",
        ),
        Choice(
            "REAERATION",
            "Formula of reaeration",
            ("isaacs", "oconnor-dobbins", "churchill"),
            advanced=True,
        ),
        Number(
            "K2",
            "Known reaeration rate, in place of the formula (1/day)",
            bounds=(1e-6, 1e4),
            advanced=True,
        ),
        Number("K1", "Deoxygenation rate at 20 °C (1/day)", 0.23, (1e-6, 100), advanced=True),
        SheetInput(
            "BOTTLES",
            "Bottle series, to fit the deoxygenation rate",
            optional=True,
            advanced=True,
            help="Columns: days, bod.",
        ),
        Switch("CORRECT_K1", "Correct the deoxygenation rate for the temperature", advanced=True),
        Number(
            "UPPER_BOD",
            "Deoxygenation between stations: upper BOD (mg/L)",
            bounds=POSITIVE,
            advanced=True,
        ),
        Number(
            "LOWER_BOD",
            "Deoxygenation between stations: lower BOD (mg/L)",
            bounds=POSITIVE,
            advanced=True,
        ),
        Number(
            "TRAVEL_DAYS",
            "Deoxygenation between stations: travel time (days)",
            bounds=POSITIVE,
            advanced=True,
        ),
    )
    outputs = (
        LayerOutput("PROFILE", "Oxygen", LINE, analysis_styles.oxygen),
        LayerOutput("CRITICAL_POINT", "Critical point", POINT, analysis_styles.critical_point),
        LayerOutput("LOADS", "Loads", TABLE),
        LayerOutput("SUMMARY", "Summary of the oxygen samples", TABLE),
        LayerOutput("MEASUREMENTS", "Summary of every measurement", TABLE),
        REPORT,
        AmountOutput("LEAST_OXYGEN", "Least oxygen", "mg_l"),
        AmountOutput("CRITICAL_DISTANCE", "Distance from the outfall to the least oxygen", "km"),
        AmountOutput("ALLOWABLE_LOAD", "Allowable load", "kg_day"),
        AmountOutput("BUSCH_CAPACITY", "Busch's capacity", "kg_day"),
        AmountOutput("EQUIVALENT_LENGTH", "Equivalent length", "km"),
        AmountOutput("REAERATION_RATE", "Reaeration rate at the least oxygen", "per_day"),
        AmountOutput("DEOXYGENATION_RATE", "Deoxygenation rate", "per_day"),
    )

    def analyse(self, given: Given, page: Page, feedback: Feedback) -> dict[str, Any]:
        from ...core.results.flow.oxygen import report_sag
        from ...core.results.flow.water_samples import report_samples

        reaches, elevation = _reaches(given, page, feedback.part(0, 0.6))
        elevation = elevation if given.elevation is None else given.elevation
        rate = _deoxygenation(given, page)
        results: dict[str, Any] = {"DEOXYGENATION_RATE": rate}
        if reaches:
            page.heading("Oxygen sag")
            conditions = _conditions(given, rate, elevation)
            results = report_sag(reaches, conditions, page, feedback.part(0.6, 1))
        if given.samples:
            results |= report_samples(given.samples, elevation, page, feedback)
        return results


def _reaches(given: Given, page: Page, feedback: Feedback) -> tuple[Any, float]:
    """With their elevation. None if only sheets are given."""
    from ...core.model.model_file import read_model
    from ...core.model.simulation import simulate
    from ...core.results.flow import low_water

    effluent = low_water.Effluent(given.effluent_flow, given.load, given.effluent_oxygen)
    own = (given.length, given.depth, given.velocity)
    if given.model and not any(own):
        run = simulate(read_model(given.model), feedback.quietly())
        flows = low_water.low_flows(run, given.site, given.design_flow, feedback)
        reaches = low_water.model_reaches(run, flows, given.outfalls, effluent, page.units)
        return reaches, float(run.inputs.parameters["reaches"]["bed_elevation_m"].mean())
    has_map = given.model or given.outfalls is not None
    if all(own) and given.design_flow is not None and not has_map:
        return low_water.one_reach(given.design_flow, 1000 * own[0], own[1], own[2], effluent), 0.0
    if any(own) or has_map or not (given.samples or given.bottles):
        raise InputError(
            "Give either MODEL with any OUTFALLS, or all of DESIGN_FLOW, LENGTH, DEPTH and "
            "VELOCITY."
        )
    return None, 0.0


def _deoxygenation(given: Given, page: Page) -> float:
    from ...core.analysis.oxygen import between_stations, warmed_deoxygenation
    from ...core.results.flow.water_samples import report_bottles

    if any(stations := (given.upper_bod, given.lower_bod, given.travel_days)):
        return between_stations(*stations)
    rate = report_bottles(given.bottles, page) if given.bottles else given.k1
    return warmed_deoxygenation(rate, given.water_temperature if given.correct_k1 else 20)


def _conditions(given: Given, deoxygenation: float, elevation: float) -> Any:
    from ...core.analysis.oxygen import reaeration_rate, saturation
    from ...core.analysis.oxygen_network import Conditions

    def reaeration(velocity: float, depth: float) -> float:
        return given.k2 or reaeration_rate(
            given.reaeration, velocity, depth, given.water_temperature
        )

    most = given.saturation or float(saturation(given.water_temperature, elevation))
    natural = most if given.stream_oxygen is None else given.stream_oxygen
    return Conditions(most, given.standard, natural, given.stream_bod, deoxygenation, reaeration)
