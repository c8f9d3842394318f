"""Parameters of the `hspf` land model. The defaults are Lamont's forest, but lose no water."""

from __future__ import annotations

from ...parameters import (
    Alias,
    Count,
    Fit,
    Parameter,
    ParameterTable,
    Seasonal,
    feet,
    inches,
    per_inch,
)

_FOREST = "Lamont (2006), forest"

# fmt: off
SURFACE = ParameterTable("HSPF: surface", "subbasins", (
    Seasonal("hspf_canopy_mm", "Canopy capacity", "mm", "3.556", 0, 254,
             "The most that it holds.", _FOREST, inches("CEPSC"), fit=Fit(0, 10)),
    Parameter("hspf_infiltration_mm_h", "Infiltration capacity", "mm/h", 1.61, 0.00254, 2540,
              "The mean on the land, at the lower zone's nominal storage.",
              _FOREST, inches("INFILT", "h"), fit=Fit(0.1, 15)),
    Parameter("hspf_infiltration_exponent", "Infiltration exponent", "", 2.0, 0, 10,
              "How fast capacity falls with the lower zone's wetness.", _FOREST, Alias("INFEXP"),
              fit=Fit(0.5, 4)),
    Parameter("hspf_infiltration_ratio", "Spread of infiltration", "", 2.0, 1, 2,
              "The greatest capacity on the land over the mean.", _FOREST, Alias("INFILD")),
    Seasonal("hspf_interflow_factor", "Interflow factor", "", "2.62", 0, 100,
             "Turns surface runoff into interflow.", _FOREST, Alias("INTFW"), fit=Fit(0.3, 8)),
    Parameter("hspf_slope_length_m", "Slope length", "m", 60.96, 0.3, 10000,
              "Length of overland flow.", _FOREST, feet("LSUR")),
    Seasonal("hspf_manning_n", "Overland roughness", "s/m^(1/3)", "0.35", 0.001, 1,
             "Manning's n of the ground.", _FOREST, Alias("NSUR")),
))
ZONES = ParameterTable("HSPF: soil and groundwater", "subbasins", (
    Seasonal("hspf_upper_zone_mm", "Upper zone", "mm", "24.384", 0.254, 254,
             "Its nominal storage, which is a scale and no limit.", _FOREST, inches("UZSN"),
             fit=Fit(1, 80)),
    Count("hspf_upper_zone_option", "Upper-zone option", "", 0, 0, 1,
          "0 fills it by the integral of its rule. 1 takes the rule at the start of each hour, as "
          "the older models did, and can overfill it in a burst.", alias=Alias("UZFG")),
    Parameter("hspf_lower_zone_mm", "Lower zone", "mm", 76.2, 0.254, 2540,
              "Its nominal storage, which is a scale and no limit.", _FOREST, inches("LZSN"),
              fit=Fit(20, 500, "slow")),
    Seasonal("hspf_interflow_recession", "Interflow recession", "", "0.5", 1e-6, 0.999,
             "Today's interflow over yesterday's, with no inflow.", _FOREST, Alias("IRC"),
             fit=Fit(0.05, 0.9, "slow")),
    Parameter("hspf_baseflow_recession", "Baseflow recession", "", 0.983, 0.001, 0.999,
              "Today's baseflow over yesterday's, with no inflow.", _FOREST, Alias("AGWRC"),
              fit=Fit(0.85, 0.998, "slow")),
    Parameter("hspf_recession_variation_per_mm", "Variable recession", "1/mm", 0.118, 0, 4,
              "Speeds baseflow after recharge.", _FOREST, per_inch("KVARY"),
              fit=Fit(0, 0.4, "slow")),
    Parameter("hspf_deep_loss_share", "Deep loss", "", 0.0, 0, 1,
              "Share of recharge that leaves the model.", alias=Alias("DEEPFR")),
))
EVAPORATION = ParameterTable("HSPF: evaporation", "subbasins", (
    Seasonal("hspf_root_density", "Deep roots", "", "0.5", 0, 2,
             "How much of the demand the lower zone can meet.", _FOREST, Alias("LZETP"),
             fit=Fit(0.1, 0.95, "slow")),
    Parameter("hspf_baseflow_evaporation", "Baseflow evaporation", "", 0.05, 0, 1,
              "Share of the demand that plants along the streams take from baseflow.",
              _FOREST, Alias("BASETP")),
    Parameter("hspf_groundwater_evaporation", "Groundwater evaporation", "", 0.01, 0, 1,
              "Share of the demand that groundwater may meet.", _FOREST, Alias("AGWETP")),
))
START = ParameterTable("HSPF: start", "subbasins", (
    Parameter("hspf_initial_canopy_mm", "Initial canopy", "mm", 0.0, 0, 254,
              "Water held at the start.", alias=inches("CEPS")),
    Parameter("hspf_initial_surface_mm", "Initial surface water", "mm", 0.0, 0, 254,
              "Water held at the start.", alias=inches("SURS")),
    Parameter("hspf_initial_upper_mm", "Initial upper zone", "mm", 17.78, 0, 2540,
              "Water held at the start.", _FOREST, inches("UZS")),
    Parameter("hspf_initial_interflow_mm", "Initial interflow store", "mm", 0.0, 0, 2540,
              "Water held at the start.", alias=inches("IFWS")),
    Parameter("hspf_initial_lower_mm", "Initial lower zone", "mm", 76.2, 0.0254, 2540,
              "Water held at the start.", alias=inches("LZS")),
    Parameter("hspf_initial_groundwater_mm", "Initial groundwater", "mm", 25.4, 0, 2540,
              "Water held at the start.", _FOREST, inches("AGWS")),
    Parameter("hspf_initial_recharge_mm", "Initial recent recharge", "mm", 0.0, 0, 2540,
              "The index that drives the variable recession.", alias=inches("GWVS")),
))
# fmt: on

TABLES = (SURFACE, ZONES, EVAPORATION, START)
