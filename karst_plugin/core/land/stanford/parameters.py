"""Parameters of the `stanford` land model. The defaults are the study's typical values."""

from __future__ import annotations

from ...parameters import Alias, Fit, Parameter, ParameterTable, inches, per_inch

_TYPICAL = "DeVries and Kincannon"

# fmt: off
SURFACE = ParameterTable("Stanford: surface", "subbasins", (
    Parameter("stanford_impervious_share", "Impervious share", "", 0.003, 0, 1,
              "Water and paving that is joined to the channel.", _TYPICAL, Alias("A"),
              fit=Fit(0, 0.1)),
    Parameter("stanford_canopy_mm", "Canopy capacity", "mm", 4.318, 0, 100,
              "The most that it holds.", _TYPICAL, inches("EPXM"), fit=Fit(0, 15)),
    Parameter("stanford_infiltration_mm_h", "Infiltration capacity", "mm/h", 3.81, 0.01, 254,
              "The greatest on the land, at the lower zone's nominal storage.",
              _TYPICAL, inches("CB", "h"), fit=Fit(0.2, 25)),
    Parameter("stanford_infiltration_exponent", "Infiltration exponent", "", 2.0, 0, 5,
              "How fast capacity falls with the lower zone's wetness.", _TYPICAL, Alias("POWER"),
              fit=Fit(0.3, 4)),
    Parameter("stanford_interflow_factor", "Interflow factor", "", 1.1, 0, 10,
              "Turns surface runoff into interflow.", _TYPICAL, Alias("CC"), fit=Fit(0.3, 6)),
    Parameter("stanford_surface_release", "Surface release", "", 0.9, 0.01, 1,
              "Share of the surface water that runs off in an hour.", _TYPICAL, Alias("SRC1"),
              fit=Fit(0.02, 1)),
))
ZONES = ParameterTable("Stanford: soil and groundwater", "subbasins", (
    Parameter("stanford_upper_zone_mm", "Upper zone", "mm", 6.35, 0.25, 254,
              "Its nominal storage, which is a scale and no limit.", _TYPICAL, inches("UZSN"),
              fit=Fit(1, 80)),
    Parameter("stanford_lower_zone_mm", "Lower zone", "mm", 215.9, 2.5, 1270,
              "Its nominal storage, which is a scale and no limit.", _TYPICAL, inches("LZSN"),
              fit=Fit(20, 500, "slow")),
    Parameter("stanford_percolation_factor", "Percolation factor", "", 0.05, 0, 1,
              "Scales the drainage of the upper zone. The study gives no rule.", "as in HSPF"),
    Parameter("stanford_interflow_release", "Interflow release", "", 0.1, 0.001, 1,
              "Share of its store that leaves in 6 hours.", _TYPICAL, Alias("LIRC6"),
              fit=Fit(0.01, 0.5, "slow")),
    Parameter("stanford_baseflow_release", "Baseflow release", "", 0.01, 0.0001, 0.5,
              "Share of groundwater that leaves in 6 dry hours.", _TYPICAL, Alias("LKK6"),
              fit=Fit(0.001, 0.05, "slow")),
    Parameter("stanford_recession_variation_per_mm", "Variable recession", "1/mm", 0.0984, 0, 1,
              "Speeds baseflow after recharge.", _TYPICAL, per_inch("KV"), fit=Fit(0, 0.5, "slow")),
    Parameter("stanford_recharge_memory", "Memory of recharge", "", 0.91, 0, 0.999,
              "Share of that effect which is left after 6 hours.", _TYPICAL, Alias("KGS")),
    Parameter("stanford_deep_loss_share", "Deep loss", "", 0.0, 0, 1,
              "Share of recharge that leaves the model.", _TYPICAL, Alias("K24L")),
    Parameter("stanford_initial_wetness", "Initial lower zone", "", 0.5, 0, 2.5,
              "As a share of its nominal storage.", _TYPICAL),
    Parameter("stanford_initial_groundwater_mm", "Initial groundwater", "mm", 10.0, 0, 2540,
              "Water held at the start.", alias=inches("SGW")),
))
DEMAND = ParameterTable("Stanford: evaporation", "subbasins", (
    Parameter("stanford_opportunity_mm_day", "Evaporation opportunity", "mm/day", 7.112, 0, 50,
              "The greatest rate from the lower zone, at its nominal storage.",
              _TYPICAL, inches("K3", "day"), fit=Fit(1, 20, "slow")),
    Parameter("stanford_groundwater_evaporation", "Groundwater evaporation", "", 0.0, 0, 1,
              "Share of the demand that groundwater may meet.", _TYPICAL, Alias("K24EL")),
    Parameter("stanford_high_demand", "Highest demand factor", "", 1.15, 0, 3,
              "Multiplies potential evaporation in the growing season.", _TYPICAL, Alias("EHIGH")),
    Parameter("stanford_high_start_day", "Start of high demand", "", 150.0, 1, 366,
              "A day of the year. South of the equator, move it by half a year.",
              _TYPICAL, Alias("STHIGH")),
    Parameter("stanford_high_days", "Length of high demand", "days", 40.0, 0, 180,
              "For so long the factor stays level.", _TYPICAL, Alias("NDUR")),
    Parameter("stanford_low_demand", "Lowest demand factor", "", 0.4, 0, 3,
              "Multiplies potential evaporation in the dormant season.", _TYPICAL, Alias("ELOW"),
              fit=Fit(0.1, 1.3, "slow")),
    Parameter("stanford_low_start_day", "Start of low demand", "", 46.0, 1, 366,
              "A day of the year. South of the equator, move it by half a year.",
              _TYPICAL, Alias("STLOW")),
    Parameter("stanford_low_days", "Length of low demand", "days", 0.0, 0, 180,
              "For so long the factor stays level.", _TYPICAL, Alias("NEP")),
))
# fmt: on

TABLES = (SURFACE, ZONES, DEMAND)
