"""Parameters of the `coward` land model. The defaults lie between his clastic and karst land."""

from __future__ import annotations

from ...parameters import Alias, Fit, Parameter, ParameterTable, inches

_FINAL = "Coward (1975), all final runs"
_BETWEEN = "Coward (1975), between his presets"

# fmt: off
SURFACE = ParameterTable("Coward: surface", "subbasins", (
    Parameter("coward_impervious_share", "Impervious share", "", 0.1, 0, 1,
              "Share of the land that sheds all its rain.", _FINAL, Alias("SIA"), fit=Fit(0, 0.2)),
    Parameter("coward_open_water_share", "Open water", "", 0.01, 0, 1,
              "Share of the land where the streams evaporate.", _FINAL, Alias("SAWT")),
    Parameter("coward_throughfall_share", "Throughfall", "", 0.1, 0, 1,
              "Share of the water that bypasses the canopy.", _FINAL, Alias("ART")),
    Parameter("coward_canopy_mm", "Canopy capacity", "mm", 5.08, 0, 100,
              "The most that it holds. His final runs have 12.7 mm.",
              "Coward (1975), for forest", inches("ASM"), fit=Fit(0, 15)),
    Parameter("coward_infiltration_mm_day", "Decaying infiltration", "mm/day", 69.85, 0, 2540,
              "The part of the greatest capacity that falls as the soil wets.",
              _BETWEEN, inches("INFMAX", "day"), fit=Fit(20, 1000)),
    Parameter("coward_least_infiltration_mm_day", "Constant infiltration", "mm/day", 7.62, 0, 2540,
              "The part that does not.", _FINAL, inches("INFMIN", "day")),
    Parameter("coward_infiltration_decay", "Decay of infiltration", "", 0.1, 0, 10,
              "How fast capacity falls with the upper zone's wetness.", _FINAL, Alias("INFRT"),
              fit=Fit(0.05, 4)),
))
ZONES = ParameterTable("Coward: soil and groundwater", "subbasins", (
    Parameter("coward_upper_zone_mm", "Upper zone", "mm", 88.9, 1, 1270,
              "Its nominal storage, which is a scale and no limit.", _BETWEEN, inches("UZSN"),
              fit=Fit(10, 400)),
    Parameter("coward_lower_zone_mm", "Lower zone", "mm", 76.2, 1, 1270,
              "Its nominal storage, which is a scale and no limit.", _BETWEEN, inches("LZSN"),
              fit=Fit(10, 300, "slow")),
    Parameter("coward_upper_percolation_per_day", "Upper percolation", "1/day", 0.1, 0, 10,
              "To the lower zone, at the nominal storage.", "Coward (1975)", Alias("UBCOF"),
              fit=Fit(0.002, 1, "slow")),
    Parameter("coward_lower_percolation_per_day", "Lower percolation", "1/day", 0.1, 0, 10,
              "To groundwater or the aquifer, at the nominal storage.",
              "Coward (1975)", Alias("BGCOF"), fit=Fit(0.01, 2, "slow")),
    Parameter("coward_interflow_per_day", "Interflow rate", "1/day", 0.2, 0, 1,
              "Share of the lower zone that leaves sideways.", _BETWEEN, Alias("BZK"),
              fit=Fit(0.01, 0.9, "slow")),
    Parameter("coward_baseflow_time_days", "Baseflow time constant", "days", 225.0, 1, 10000,
              "Of the groundwater outside any aquifer.", _BETWEEN, Alias("GWRRT"),
              fit=Fit(5, 500, "slow")),
))
EVAPORATION = ParameterTable("Coward: evaporation", "subbasins", (
    Parameter("coward_demand_factor", "Demand factor", "", 1.0, 0, 2,
              "Multiplies potential evaporation. His final runs have 1.5.", alias=Alias("EVAPC")),
    Parameter("coward_soil_evaporation_mm_day", "Evaporation opportunity", "mm/day", 20.32, 0, 254,
              "The greatest rate from the upper zone, at its nominal storage.",
              _FINAL, inches("SOILE", "day"), fit=Fit(2, 60, "slow")),
    Parameter("coward_groundwater_evaporation", "Groundwater evaporation", "", 0.0, 0, 1,
              "Share of the demand that groundwater may meet.", _FINAL, Alias("GWEA")),
))
START = ParameterTable("Coward: start", "subbasins", (
    Parameter("coward_initial_canopy_mm", "Initial canopy", "mm", 0.508, 0, 100,
              "Water held at the start.", _FINAL, inches("AST0")),
    Parameter("coward_initial_upper_mm", "Initial upper zone", "mm", 2.54, 0, 2540,
              "Water held at the start.", _FINAL, inches("UZS0")),
    Parameter("coward_initial_lower_mm", "Initial lower zone", "mm", 5.08, 0, 2540,
              "Water held at the start.", _FINAL, inches("LZS0")),
    Parameter("coward_initial_groundwater_mm", "Initial groundwater", "mm", 25.4, 0, 2540,
              "Water held at the start.", "Coward (1975)", inches("GWS0")),
))
# fmt: on

TABLES = (SURFACE, ZONES, EVAPORATION, START)
