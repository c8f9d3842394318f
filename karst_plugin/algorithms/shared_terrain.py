"""Parameters that the algorithms with a DEM share, and the reading that goes with them."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..core.feedback import Feedback
from ..core.units import METRES_IN
from .base import Given
from .inputs import Choice, Count, Number
from .map_inputs import LINE, POINT, POLYGON, TABLE, Extent, Features, Raster

if TYPE_CHECKING:
    from ..core.layout.rock import Guides
    from ..core.terrain.dem import Dem
    from ..core.terrain.surface import Routing

DEM = Raster("DEM", "DEM")
DEM_OPTIONS = (
    Choice(
        "Z_UNIT",
        "Unit of the DEM's heights",
        ("auto", *METRES_IN),
        advanced=True,
        help="auto takes the unit that the file states, or else that of its map.",
    ),
    Extent("EXTENT", "Part of the DEM to use", of="DEM"),
    Number(
        "CELL_SIZE",
        "Coarser cell size (m)",
        bounds=(0, 1e5),
        advanced=True,
        help="Cells are averaged in whole blocks, to the nearest multiple of their own size.",
    ),
)
OUTLETS = Features("OUTLETS", "Outlets", POINT)
SINKHOLES = Features("SINKHOLES", "Sinkholes", POINT, POLYGON, optional=True)
SWALLETS = Features("SWALLETS", "Swallets in stream beds", POINT, optional=True)
LIMESTONE = Features("LIMESTONE", "Limestone or other soluble rock", POLYGON, optional=True)
WELLS = Features("WELLS", "Wells", POINT, optional=True, help="The field rate_m3_s is the pumping.")
TRACES = Features(
    "TRACES",
    "Dye traces",
    TABLE,  # any layer: with LINE beside it, the dialog would hide tables
    optional=True,
    help="Lines from sinks to springs, or a table with their names in the fields sink and spring.",
)
STREAM_AREA = Number(
    "STREAM_AREA",
    "Area that starts a stream (km²)",
    help="By default 3 % of the largest basin, which gives about fifteen subbasins.",
)
SNAP_DISTANCE = Number(
    "SNAP_DISTANCE",
    "Furthest that an outlet may move (m)",
    help="By default 100 m, or two cells if that is more.",
)
SINKHOLE_SNAP = Number(
    "SINKHOLE_SNAP",
    "Furthest that a mapped sinkhole may lie from its depression (m)",
    bounds=(0, 500),
    advanced=True,
    help="By default 30 m, or one and a half cells if that is more. With 0 none moves.",
)
CUTS = (
    Features("CULVERTS", "Culverts", LINE, optional=True),
    Features("STREAMS", "Mapped streams", LINE, optional=True),
    Number("BURN_DEPTH", "Depth to which streams are cut in (m)", 2.0, (0, 1000), advanced=True),
    SINKHOLE_SNAP,
)
GUIDES = (
    LIMESTONE,
    Features("FAULTS", "Faults and fractures", LINE, optional=True),
    Number("STRIKE", "Strike of the beds (degrees from north)", bounds=(0, 360)),
    Count(
        "SEED",
        "Seed for another plausible network",
        0,
        (0, 2**31 - 1),
        help="0 gives the network of least cost. Any other number varies the rock at random.",
    ),
)


def dem_of(given: Given, feedback: Feedback) -> Dem:
    from ..core.files.dem_file import read_dem

    source, crs = given.dem
    return read_dem(source, given.z_unit, feedback, crs, given.extent, given.cell_size)


def routing_of(given: Given) -> Routing:
    from ..core.terrain.conditioning import Cuts
    from ..core.terrain.surface import Routing

    cuts = Cuts(given.culverts, given.streams, given.burn_depth)
    stream_area, snap = (getattr(given, name, None) for name in ("stream_area", "snap_distance"))
    return Routing(stream_area, snap, given.sinkhole_snap, cuts)


def guides_of(given: Given) -> Guides:
    from ..core.layout.rock import Guides

    return Guides(given.limestone, given.faults, given.strike, given.seed)
