"""Parameters that the algorithms with gauges and areas share."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.feedback import Feedback
from ...gui import weather_styles
from ..base import Given
from ..inputs import Choice, Field, Number
from ..map_inputs import POINT, POLYGON, Features, Raster
from ..outputs import LayerOutput
from ..shared_terrain import DEM_OPTIONS

if TYPE_CHECKING:
    from ...core.weather.basin import Basin
    from ...core.weather.network import Network

PLACES = (
    Features("AREAS", "Areas", POLYGON, optional=True),
    Field("AREA_ID", "Field that identifies an area", of="AREAS", optional=True),
    Features("GAUGES", "Gauges", POINT, optional=True),
    Field("GAUGE_ID", "Field that identifies a gauge", of="GAUGES", optional=True),
    Choice(
        "METHOD", "Weights of the gauges", ("thiessen", "grid-point", "arithmetic", "isohyetal")
    ),
)
HEIGHTS = (
    Raster("DEM", "DEM, for the heights of areas and gauges", optional=True),
    Field("GAUGE_ELEVATION", "Field with a gauge's elevation (m)", of="GAUGES", optional=True),
    Field(
        "AREA_ELEVATION",
        "Field with an area's mean elevation (m)",
        of="AREAS",
        optional=True,
        advanced=True,
    ),
    DEM_OPTIONS[0],
)
SPACING = Number(
    "SPACING",
    "Spacing of the grid (m)",
    advanced=True,
    help="Points are the centres of cells of this size, from the lower left corner of the extent "
    "of the areas.",
)
POLYGONS = LayerOutput(
    "POLYGONS", "Thiessen polygons", POLYGON, weather_styles.thiessen, extra=True
)
GRID_POINTS = LayerOutput(
    "GRID_POINTS", "Grid points", POINT, weather_styles.grid_points, extra=True
)


def basin_of(given: Given, feedback: Feedback, **more: Any) -> Basin:
    from ...core.files.dem_file import mean_heights
    from ...core.weather.basin import Basin

    def heights_under(layer: Any) -> Any:
        return mean_heights(layer, given.dem[0], given.dem[1], given.z_unit, feedback)

    return Basin(
        areas=given.areas,
        area_field=given.area_id,
        gauges=given.gauges,
        gauge_field=given.gauge_id,
        method=given.method,
        spacing_m=given.spacing,
        area_height_field=given.area_elevation,
        gauge_height_field=given.gauge_elevation,
        heights_under=heights_under if given.dem else None,
        **more,
    )


def weight_maps(network: Network, given: Given, feedback: Feedback) -> dict[str, Any]:
    from ...core.weather.weights import grid_point_layer, thiessen_layer

    maps = {"POLYGONS": thiessen_layer(network)} if given.polygons else {}
    if given.grid_points:
        maps["GRID_POINTS"] = grid_point_layer(network, given.spacing, feedback)
    return maps
