"""Parameters of the `soil` land model. The defaults describe grass on a silt loam."""

from __future__ import annotations

from ...parameters import Choice, Fit, Monthly, Parameter, ParameterTable
from ..groundwater import GROUNDWATER

_SWAT = "Neitsch et al. (2011)"

# fmt: off
RUNOFF = ParameterTable("Runoff", "subbasins", (
    Choice("runoff_method", "Runoff method", ("auto", "green-ampt", "curve-number"),
           "auto is Green-Ampt for sub-daily rain and the curve number for daily rain."),
    Parameter("curve_number", "Curve number", "", 70.0, 30, 98,
              "For average moisture (CN2). It also sets the Green-Ampt conductivity.", _SWAT,
              fit=Fit(35, 95)),
    Parameter("wetting_suction_mm", "Wetting-front suction", "mm", 167.0, 1, 2000,
              "Green-Ampt suction.", "silt loam, in Lamont (2006)"),
    Parameter("impervious_share", "Impervious share", "", 0.0, 0, 1,
              "Share of the land that sheds all its rain."),
    Parameter("slope_length_m", "Slope length", "m", 50.0, 1, 1000,
              "Length of overland flow (SLSUBBSN).", _SWAT),
    Parameter("overland_manning_n", "Overland roughness", "s/m^(1/3)", 0.15, 0.005, 1,
              "Manning's n of the ground (OV_N).", _SWAT),
    Parameter("tributary_manning_n", "Tributary roughness", "s/m^(1/3)", 0.05, 0.005, 0.5,
              "Manning's n of the small channels (CH_N1).", _SWAT),
    Parameter("runoff_lag_coefficient", "Runoff lag coefficient", "", 1.0, 0.01, 24,
              "Runoff is released at this rate for each time of concentration (SURLAG).", _SWAT,
              fit=Fit(0.05, 24)),
))
PROFILE = ParameterTable("Soil", "subbasins", (
    Parameter("soil_depth_m", "Soil depth", "m", 1.0, 0.02, 10,
              "Depth of both layers, and of the roots.", fit=Fit(0.1, 6, "slow")),
    Parameter("topsoil_share", "Topsoil share", "", 0.3, 0.05, 0.95,
              "Share of the depth in the upper layer."),
    Parameter("available_water", "Available water", "", 0.15, 0.01, 0.4,
              "Volume held between wilting point and field capacity (SOL_AWC).", _SWAT),
    Parameter("clay_percent", "Clay", "%", 20.0, 0, 100, "Sets the wilting point.", _SWAT),
    Parameter("bulk_density_kg_m3", "Bulk density", "kg/m3", 1400.0, 500, 2200,
              "Sets the porosity and the wilting point (SOL_BD).", _SWAT),
    Parameter("soil_conductivity_mm_h", "Saturated conductivity", "mm/h", 15.0, 0.01, 2000,
              "Of both layers (SOL_K).", _SWAT, fit=Fit(1, 300)),
    Parameter("bypass_share", "Bypass share", "", 0.1, 0, 1,
              "Share of infiltration that runs down cracks and root holes to the rock, even "
              "through dry soil. With 0 the soil is that of the Cane Run thesis.",
              fit=Fit(0, 0.3, "slow")),
    Parameter("patchy_share", "Patchy soil", "", 0.0, 0, 1,
              "Share of the land whose soil is so uneven that more and more of it passes water "
              "to the rock as it gets wet.", fit=Fit(0, 1, "slow")),
    Parameter("patchy_exponent", "Exponent of the patches", "", 2.0, 0.1, 20,
              "The share that they pass is the soil's wetness to this power.",
              "as in HBV", fit=Fit(1, 8, "slow")),
    Parameter("initial_wetness", "Initial wetness", "", 1.0, 0, 1,
              "Soil water at the start, from wilting point (0) to field capacity (1)."),
))
PLANTS = ParameterTable("Evaporation", "subbasins", (
    Monthly("leaf_area_index", "Leaf area index", "", "3 3 3 3 3 3 3 3 3 3 3 3", 0, 15,
            "From January. At 3 or more, plants take all of the demand.", _SWAT),
    Parameter("soil_evaporation_compensation", "Soil evaporation compensation", "", 0.95, 0, 1,
              "Lower values let evaporation draw on the lower layer (ESCO).", _SWAT),
    Parameter("stress_wetness", "Wetness at which plants falter", "", 0.0, 0, 1,
              "Below this share of the available water, they take less in proportion.",
              "as in HBV", fit=Fit(0, 1, "slow")),
    Parameter("plant_uptake_compensation", "Plant uptake compensation", "", 1.0, 0, 1,
              "Share of the upper layer's shortfall that roots seek below it (EPCO).", _SWAT),
))
# fmt: on

TABLES = (RUNOFF, PROFILE, PLANTS, GROUNDWATER)
