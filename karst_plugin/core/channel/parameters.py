"""Parameters of a stream reach, and of the ways to route it."""

from __future__ import annotations

from collections.abc import Iterator

from ..constants import HOUR
from ..messages import Message
from ..parameters import Alias, Choice, Curve, Fault, Fit, Parameter, ParameterTable, Switch, Values
from ..unit_systems import CFS, FOOT_M

_THESIS = "Cane Run thesis"
_STUDY = "DeVries and Kincannon"
MOST_DELAY_STEPS = 5000
ROUTINGS = ("storage", "muskingum", "time-delay", "channel-reservoir", "lag-and-k", "ftable")


def _delay_faults(values: Values, step_s: float) -> Iterator[Fault]:
    histograms = values["delay_histogram"]
    yield Fault(
        [sum(own) <= 0 for own in histograms],
        Message("delay_histogram is all zeros. Enter 1 for no delay."),
    )
    yield Fault(
        [abs(sum(own) - 1) > 1e-6 for own in histograms] & ~values["is_unit_graph"],
        Message("delay_histogram does not add up to 1, and is scaled so that it does."),
        is_error=False,
    )
    longest_h = values["lag_h"] + values["delay_step_h"] * [len(own) for own in histograms]
    yield Fault(
        longest_h * HOUR / step_s > MOST_DELAY_STEPS,
        Message(
            "Its delay is more than {most:,} of the model's steps. Shorten it, or lengthen step_s.",
            most=MOST_DELAY_STEPS,
        ),
    )


def _table_faults(values: Values, step_s: float) -> Iterator[Fault]:
    for flows, hours in (("lag_flows_m3_s", "lag_times_h"), ("k_flows_m3_s", "k_times_h")):
        yield Fault(
            [
                len(at) != len(times) or sorted(set(at)) != list(at)
                for at, times in zip(values[flows], values[hours])
            ],
            Message(
                "{flows} must rise, and have as many numbers as {hours}.", flows=flows, hours=hours
            ),
        )


def _ftable_faults(values: Values, step_s: float) -> Iterator[Fault]:
    def is_sound(volumes: list[float], flows: list[float]) -> bool:
        rises = sorted(set(volumes)) == list(volumes) and sorted(flows) == list(flows)
        return rises and len(volumes) == len(flows) and volumes[0] == flows[0] == 0

    yield Fault(
        [
            not is_sound(*own)
            for own in zip(values["ftable_volumes_m3"], values["ftable_flows_m3_s"])
        ],
        Message(
            "ftable_volumes_m3 must rise from 0, and ftable_flows_m3_s needs as many numbers, "
            "from 0 and never falling."
        ),
    )


# fmt: off
SIDE_SLOPE = Parameter("side_slope", "Side slope", "", 2.5, 0, 50,
                       "Run of the banks for each unit of rise.", _THESIS)

CHANNEL = ParameterTable("Channel", "reaches", (
    Choice("routing", "Routing", ROUTINGS, "How a flood passes down the reach."),
    Parameter("length_m", "Length", "m", None, 0.01, 1e6, "Length along the stream."),
    Parameter("bed_slope", "Bed slope", "", None, 1e-6, 20, "Fall for each unit of length."),
    Parameter("bed_elevation_m", "Bed elevation", "m", None, -500, 9000,
              "Elevation of the bed halfway along the reach."),
    Parameter("bed_width_m", "Bed width", "m", 2.0, 0.05, 5000, "Width of the trapezoid's base.",
              "Bieger et al. (2015), from the upstream area"),
    Parameter("bankfull_depth_m", "Bankfull depth", "m", 1.0, 0.001, 100,
              "Depth above which the results count the reach as in flood. Routing ignores it.",
              "Bieger et al. (2015), from the upstream area"),
    SIDE_SLOPE,
    Parameter("manning_n", "Manning's n", "s/m^(1/3)", 0.05, 0.005, 0.5,
              "Roughness of the channel.", fit=Fit(0.015, 0.3)),
    Parameter("flood_wave_coefficient", "Flood-wave coefficient", "", 0.325, 0, 0.6,
              "Weight of the outflow at the start of a step; the rest is on its end.", _THESIS),
))
FTABLE = ParameterTable("FTABLE", "reaches", (
    Parameter("ftable_area_km2", "Drainage area", "km2", 0.0, 0, 1e7,
              "It sets the section. With 0 it is the model's land above the reach's end.",
              "Lamont (2006)"),
    Curve("ftable_volumes_m3", "Volumes of your own table", "m3", "0", 0, 1e13,
          "Rising from 0. With 0 alone, the table is made from the drainage area.",
          alias=Alias("VOLUME", "acre-ft", 43560 * FOOT_M**3), lengths=range(1, 101)),
    Curve("ftable_flows_m3_s", "Outflows of your own table", "m3/s", "0", 0, 1e6,
          "One for each of those volumes, from 0 and never falling.",
          alias=Alias("DISCH", "ft3/s", CFS), lengths=range(1, 101)),
), _ftable_faults, ("routing", ("ftable",)))
MUSKINGUM = ParameterTable("Muskingum", "reaches", (
    Parameter("muskingum_k_h", "Travel time", "h", 1.0, 0, 400, "The mean delay of a flood (K).",
              fit=Fit(0, 72)),
    Parameter("muskingum_x", "Weight of the inflow", "", 0.2, 0, 0.5,
              "From a reservoir (0) to a wave that keeps its shape (0.5)."),
), used_if=("routing", ("muskingum",)))
DELAY = ParameterTable("Time delay", "reaches", (
    Curve("delay_histogram", "Time-delay histogram", "", "1", 0, 1e6,
          "The share of the reach's own land water that arrives in each interval.",
          "Coward (1975); " + _STUDY, Alias("TIMET"), lengths=range(1, 201)),
    Parameter("delay_step_h", "Interval of the histogram", "h", 6.0, 0.05, 240,
              "Coward's is 24 hours.", _STUDY),
    Switch("is_unit_graph", "It is a unit graph",
           "The numbers are then flows, which are routed back through the channel reservoir."),
    Parameter("lag_h", "Lag", "h", 0.0, 0, 1000, "A delay of all the reach's water.",
              alias=Alias("IADD", "days", 24.0), fit=Fit(0, 48)),
    Parameter("reservoir_k_h", "Channel reservoir", "h", 9.0, 0.01, 1000,
              "Its storage over its outflow.", _STUDY, Alias("KS1"), fit=Fit(1, 100)),
), _delay_faults, ("routing", ("time-delay", "channel-reservoir", "lag-and-k")))
LAG_AND_K = ParameterTable("Lag and K", "reaches", (
    Curve("lag_flows_m3_s", "Flows of the lag table", "m3/s", "0", 0, 1e6,
          "Of the water from upstream, rising.", alias=Alias("LAGQ", "ft3/s", CFS)),
    Curve("lag_times_h", "Lags", "h", "0", 0, 400, "One for each of those flows.",
          alias=Alias("LAG")),
    Curve("k_flows_m3_s", "Flows of the K table", "m3/s", "0", 0, 1e6,
          "Of the outflow, rising.", alias=Alias("KQ", "ft3/s", CFS)),
    Curve("k_times_h", "Storage constants", "h", "9", 0.01, 1000, "One for each of those flows.",
          alias=Alias("K")),
), _table_faults, ("routing", ("lag-and-k",)))
# fmt: on

TABLES = (CHANNEL, MUSKINGUM, DELAY, LAG_AND_K, FTABLE)
