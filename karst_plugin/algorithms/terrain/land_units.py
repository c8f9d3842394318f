from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from ...core.feedback import Feedback
from ...core.messages import InputError
from ...gui import terrain_styles
from ..base import Given, KarstAlgorithm
from ..inputs import Choice, Field, Number, Text
from ..map_inputs import POLYGON, TABLE, Features, Raster
from ..outputs import LayerOutput
from ..shared_terrain import DEM, DEM_OPTIONS, dem_of


class LandUnits(KarstAlgorithm):
    """Divides each subbasin by land cover, soil, slope class and height band.

    Give the land of Map karst features, and then give the units to Build model. Cover and soil may
    each be a raster or polygons. A table turns each class into parameters: any field named as a
    parameter is copied. To change a built-in table, keep its output, edit it, and give it back.
    The built-in soils are the eleven textures by name, and the groups A to D.

    Method: the maps are sampled on one grid and clipped to the subbasins, so the areas add up.
    Units of one kind share their parameters, and a run simulates them once for each weather.
    Sources: Lamont (2006); curve numbers from USDA TR-55. Units: SI, named in each field.
    """

    title = "Land units"
    inputs = (
        Features("SUBBASINS", "Land, or subbasins", POLYGON),
        DEM,
        Raster("COVER", "Land cover raster", optional=True),
        Features("COVER_POLYGONS", "Land cover polygons", POLYGON, optional=True),
        Field("COVER_FIELD", "Field with the land cover", of="COVER_POLYGONS", optional=True),
        Choice("COVER_SCHEME", "Codes of the land cover", ("nlcd", "corine", "worldcover")),
        Features("COVER_TABLE", "Your own table of land covers", TABLE, optional=True),
        Raster("SOIL", "Soil raster", optional=True),
        Features("SOIL_POLYGONS", "Soil polygons", POLYGON, optional=True),
        Field("SOIL_FIELD", "Field with the soil", of="SOIL_POLYGONS", optional=True),
        Features("SOIL_TABLE", "Your own table of soils", TABLE, optional=True),
        Text("SLOPE_BREAKS", "Slopes that part the classes (%)", default="15 25"),
        Number("BAND_HEIGHT", "Height of a band (m)", 250.0, (1, 10000)),
        Number(
            "UNIT_CELL_SIZE",
            "Cell size of the units (m)",
            bounds=(0.1, 1e5),
            advanced=True,
            help="By default that which gives about 100,000 cells, or the DEM's if that is more.",
        ),
        *DEM_OPTIONS,
    )
    outputs = (
        LayerOutput("LAND_UNITS", "Land units", POLYGON, terrain_styles.land_units),
        LayerOutput("USED_COVER_TABLE", "Table of land covers", TABLE, extra=True),
        LayerOutput("USED_SOIL_TABLE", "Table of soils", TABLE, extra=True),
    )

    def compute(self, given: Given, feedback: Feedback) -> dict[str, Any]:
        from ...core.layout import lookups
        from ...core.layout.class_maps import ClassMap
        from ...core.layout.land_units import Division, land_units
        from ...core.vector.projections import to_degrees

        dem = dem_of(given, feedback.part(0, 0.2))
        is_southern = to_degrees(dem.crs, *dem.centre)[1] < 0
        division = Division(
            ClassMap(given.cover, given.cover_polygons, given.cover_field),
            lookups.cover_table(given.cover_scheme, is_southern)
            if given.cover_table is None
            else given.cover_table,
            ClassMap(given.soil, given.soil_polygons, given.soil_field),
            lookups.soil_table() if given.soil_table is None else given.soil_table,
            _slopes(given.slope_breaks),
            given.band_height,
            given.unit_cell_size,
        )
        return {
            "LAND_UNITS": land_units(dem, given.subbasins, division, feedback.part(0.2, 1)),
            "USED_COVER_TABLE": division.cover_table,
            "USED_SOIL_TABLE": division.soil_table,
        }


def _slopes(text: str | None) -> tuple[float, ...]:
    with suppress(ValueError):
        slopes = tuple(float(word) / 100 for word in (text or "").replace(", ", " ").split())
        if all(0 < slope < math.inf for slope in slopes):
            return slopes
    raise InputError("Write SLOPE_BREAKS as numbers with spaces between, as in 15 25.")
