"""Parameters of the karst aquifer. Rock properties default to the Cane Run thesis's best run."""

from __future__ import annotations

from ..parameters import Count, Fit, Parameter, ParameterTable, Switch

_BEST = "Cane Run thesis, best run"
UNLIMITED_M3_S = 1e6
_FIXED = "Cane Run thesis, Table 2"

# fmt: off
_CAPACITY = Parameter("capacity_m3_s", "Capacity", "m3/s", UNLIMITED_M3_S, 0, UNLIMITED_M3_S,
                      "The most that it takes; the rest runs on. The default is no limit.",
                      "Coward (1975)")
CELL = ParameterTable("Cell", "cells", (
    Parameter("area_m2", "Area", "m2", None, 1e-3, 1e13, "Area of the cell."),
    Parameter("epikarst_base_height_m", "Height of the epikarst's base", "m", 30.0, 0.1, 5000,
              "Above the cell's conduit node. The fractures are full at this height."),
    Parameter("lateral_distance_m", "Lateral distance", "m", None, 0.1, 1e6,
              "Distance that water travels sideways to the conduit."),
    Parameter("initial_fill", "Initial fill", "", 0.0, 0, 1,
              "Water level at the start, from drained to the lowest spring (0) to full (1)."),
))
EPIKARST = ParameterTable("Epikarst", "cells", (
    Parameter("epikarst_porosity", "Epikarst porosity", "", 0.111, 1e-3, 0.6,
              "Drainable share of its volume.", _BEST, fit=Fit(0.02, 0.3)),
    Parameter("epikarst_threshold_m", "Epikarst threshold", "m", 0.03, 0, 1,
              "Water above this height in the 1 m thick epikarst goes to the fractures.", _BEST,
              fit=Fit(0.01, 1)),
))
FRACTURES = ParameterTable("Fractures", "cells", (
    Parameter("fracture_density_per_m", "Fracture density", "1/m", 0.357, 1e-3, 10,
              "Fractures in each metre, before the effect of curvature (N).", _BEST,
              fit=Fit(0.01, 1)),
    Parameter("fracture_aperture_m", "Fracture aperture", "m", 1.08e-3, 1e-5, 0.1,
              "Width of a fracture (b). Conductivity goes with its cube.", _BEST,
              fit=Fit(2e-4, 5e-3)),
    Parameter("fracture_distance_factor", "Fracture distance factor", "", 0.699, 0.001, 10,
              "Share of the lateral distance that fracture water travels.", _BEST,
              fit=Fit(0.01, 10)),
    Parameter("curvature", "Curvature of the beds", "", 0.0, 0, 1e6,
              "In any one unit. Cells above the mean are more fractured."),
))
MATRIX = ParameterTable("Matrix and vadose zone", "cells", (
    Parameter("matrix_porosity", "Matrix porosity", "", 1.59e-3, 1e-5, 0.5,
              "Of the rock in the vadose, perched and saturated zones.", _BEST,
              fit=Fit(1e-4, 0.05, "slow")),
    Parameter("matrix_conductivity_m_s", "Matrix conductivity", "m/s", 1.84e-9, 1e-13, 1e-3,
              "Saturated conductivity of the same rock (K).", _BEST, fit=Fit(1e-10, 5e-6, "slow")),
    Parameter("matrix_distance_factor", "Matrix distance factor", "", 0.683, 0.001, 10,
              "Share of the lateral distance that matrix water travels.", _BEST),
))
PERCHED = ParameterTable("Perched aquifer", "cells", (
    Parameter("aquitard_height_m", "Aquitard height", "m", 0.0, 0, 5000,
              "Above the cell's conduit node. 0 means that there is no aquitard."),
    Parameter("perched_spill_height_m", "Perched spill height", "m", 0.0, 0, 5000,
              "Above the aquitard; all higher water spills into the fractures. With 0 it spills "
              "only at the epikarst's base."),
))
AQUIFER = ParameterTable("Aquifer", "settings", (
    Count("vadose_layers", "Vadose layers", "", 4, 1, 20, "Layers in each cell's vadose zone."),
    Parameter("curvature_weight", "Curvature weight", "", 0.112, 0, 1,
              "How far fracture density follows the curvature of the beds.", _BEST),
))
NODE = ParameterTable("Node", "nodes", (
    Parameter("elevation_m", "Elevation", "m", None, -2000, 9000, "Elevation of the conduit."),
))
CONDUIT = ParameterTable("Conduit", "conduits", (
    Parameter("length_m", "Length", "m", None, 0.01, 1e6, "Length on the map, before tortuosity."),
    Parameter("diameter_m", "Diameter", "m", 1.0, 0.01, 50,
              "Of the full pipe that stands for the passage.", fit=Fit(0.3, 3, is_factor=True)),
    Parameter("friction_factor", "Friction factor", "", 0.046, 0.001, 1000,
              "Darcy-Weisbach f.", _BEST),
    Parameter("tortuosity", "Tortuosity", "", 1.2, 1, 10,
              "True length over length on the map.", _FIXED),
))
SWALLET = ParameterTable("Swallet", "swallets", (
    Parameter("diameter_m", "Diameter", "m", 0.45, 0, 50,
              "Of the opening. 0 plugs it.", "Cane Run thesis", fit=Fit(0.2, 3, is_factor=True)),
    _CAPACITY,
    Parameter("friction_factor", "Friction factor", "", 0.246, 0.001, 1000,
              "Darcy-Weisbach f.", _BEST),
    Parameter("tortuosity", "Tortuosity", "", 1.844, 1, 10,
              "True length over the straight line to the node.", _BEST),
    Parameter("offset_m", "Offset", "m", 0.0, 0, 1e6, "Distance on the map to its conduit node."),
    Parameter("position", "Position on the reach", "", 0.5, 0, 1,
              "From the top of the reach (0) to its end (1). It sets the level of the opening."),
))
SINKHOLE = ParameterTable("Sinkhole", "sinkholes", (
    Switch("is_plugged", "Plugged", "Its water then runs on to where it overflows."),
    _CAPACITY,
    Parameter("drainage_m2", "Drainage area", "m2", 0.0, 0, 1e13,
              "Found from the flow directions, in a model that has them. An area that you enter "
              "is taken from the land around it."),
))
SPRING = ParameterTable("Spring", "springs", (
    Parameter("elevation_m", "Elevation", "m", None, -500, 9000,
              "Level above which the spring flows."),
    Switch("is_submerged", "Submerged",
           "A spring under a lake or river holds its level, and may run backwards."),
))
WELL = ParameterTable("Well", "wells", (
    Parameter("rate_m3_s", "Pumping rate", "m3/s", 9.42e-5, 0, 100,
              "Taken from the cell's matrix, then from its fractures.", _BEST),
))
BANK = ParameterTable("Bank", "banks", (
    Parameter("length_m", "Length", "m", None, 0, 1e6,
              "Of the reach within the cell, where hillside springs feed it."),
    Parameter("position", "Position on the reach", "", 0.5, 0, 1, "Of the middle of that length."),
))
# fmt: on

TABLES = (
    CELL, EPIKARST, FRACTURES, MATRIX, PERCHED, AQUIFER, NODE, CONDUIT, SWALLET, SINKHOLE, SPRING,
    WELL, BANK,
)  # fmt: skip
