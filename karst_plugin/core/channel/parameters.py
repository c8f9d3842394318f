"""Parameters of a stream reach."""

from __future__ import annotations

from ..parameters import Parameter, ParameterTable

_THESIS = "Cane Run thesis"

# fmt: off
SIDE_SLOPE = Parameter("side_slope", "Side slope", "", 2.5, 0, 50,
                       "Run of the banks for each unit of rise.", _THESIS)

CHANNEL = ParameterTable("Channel", "reaches", (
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
              "Roughness of the channel."),
    Parameter("flood_wave_coefficient", "Flood-wave coefficient", "", 0.325, 0, 0.6,
              "Weight of the outflow at the start of a step; the rest is on its end.", _THESIS),
))
# fmt: on
