"""Cane Run and Royal Spring, Kentucky, from the tables of the Cane Run thesis.

The thesis's maps are lost, so the map is schematic: the stream is drawn through the swallets
to the spring, the conduit beside it, and the cells across both with their tabled areas.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from pyproj import Transformer
from shapely.geometry import LineString, Polygon
from shapely.ops import substring

from ..aquifer.parameters import WELL
from ..feedback import Feedback
from ..layout.features import map_karst_features
from ..messages import Message, translated
from ..model.build import build_model
from ..model.tables import Model
from ..resources import RESOURCES
from ..terrain.relief import main_stream_length_m
from ..vector.fields import as_links
from ..vector.shapes import Layer, new_layer, outline_of, point_layer, polygonal
from ..weather.evaporation import from_temperature
from .weather import hourly_times, synthetic_rain, synthetic_temperature

_CRS = "EPSG:32616"
_SPRING_DEGREES = (-84.562, 38.209)
_SPRING_LEVEL_M = 244.8
_YEARLY_RAIN_MM = 1170.0
_SINKHOLE_RADIUS_M = 150.0
_DESCRIPTION = Message(
    "Cane Run and Royal Spring, Kentucky, with the dimensions and best parameters of the Cane Run "
    "thesis. The weather is synthetic, the map is schematic, and the soils and sinkholes are "
    "assumed. The flows are not a record of the real spring."
)
# The layer and field of each parameter in the thesis's table.
THESIS_PARAMETERS = {
    "matrix_porosity": ("cells", "matrix_porosity"),
    "matrix_conductivity": ("cells", "matrix_conductivity_m_s"),
    "epikarst_porosity": ("cells", "epikarst_porosity"),
    "epikarst_threshold": ("cells", "epikarst_threshold_m"),
    "pump_rate_per_well": ("wells", "rate_m3_s"),
    "fracture_density": ("cells", "fracture_density_per_m"),
    "manning_n": ("reaches", "manning_n"),
    "fracture_aperture": ("cells", "fracture_aperture_m"),
    "flood_wave_coefficient": ("reaches", "flood_wave_coefficient"),
    "conduit_friction": ("conduits", "friction_factor"),
    "swallet_friction": ("swallets", "friction_factor"),
    "swallet_tortuosity": ("swallets", "tortuosity"),
    "curvature_weight": ("settings", "curvature_weight"),
    "fracture_distance_factor": ("cells", "fracture_distance_factor"),
    "matrix_distance_factor": ("cells", "matrix_distance_factor"),
}


def thesis_table(name: str) -> pd.DataFrame:
    return pd.read_csv(RESOURCES / "examples" / f"cane-run-{name}.csv")


@dataclass(frozen=True)
class _Axis:
    """Places by their distance along and across the line from the first swallet to the spring."""

    origin: np.ndarray
    spring: np.ndarray

    @property
    def length(self) -> float:
        return float(np.hypot(*(self.spring - self.origin)))

    def at(self, along: np.ndarray, across: np.ndarray | float = 0.0) -> np.ndarray:
        east, north = (self.spring - self.origin) / self.length
        along, across = np.broadcast_arrays(along, across)
        return self.origin + np.outer(along, (east, north)) + np.outer(across, (north, -east))

    def locate(self, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        east, north = (self.spring - self.origin) / self.length
        return (xy - self.origin) @ (east, north), (xy - self.origin) @ (north, -east)


def cane_run(feedback: Feedback, years: int = 7) -> Model:
    project = Transformer.from_crs("EPSG:4326", _CRS, always_xy=True).transform
    listed = thesis_table("swallets")
    swallet_xy = np.column_stack(project(listed["longitude"].values, listed["latitude"].values))
    axis = _Axis(swallet_xy[-1], np.array(project(*_SPRING_DEGREES)))
    # The stream passes the spring at a distance, since the thesis reports the two apart.
    course = np.vstack([axis.at([-300]), swallet_xy[::-1], axis.at([axis.length - 100], 450)])

    layers = _aquifer(axis, course)
    layers["reaches"] = _reaches(LineString(course))
    subbasins = _subbasins(axis, layers["reaches"], layers["cells"])
    centres = np.array([outline.centroid.coords[0] for outline in layers["cells"].geometry])
    sinkholes = point_layer(centres + axis.at([0], 300) - axis.origin, _CRS)
    drainage = new_layer(sinkholes.buffer(_SINKHOLE_RADIUS_M), _CRS, sinkhole=sinkholes.index + 1)
    features = map_karst_features(
        layers["cells"],
        layers["nodes"],
        feedback.part(0, 0.4),
        subbasins=subbasins,
        reaches=layers["reaches"],
        sinkholes=sinkholes,
        drainage=drainage,
        swallets=point_layer(swallet_xy, _CRS),
    )
    layers |= {name: getattr(features, name) for name in ("sinkholes", "swallets", "overlaps")}

    times = hourly_times(2011, years)
    temperature = synthetic_temperature(times, 13.0, seed=2)
    series = {
        "precipitation": synthetic_rain(times, _YEARLY_RAIN_MM, seed=1),
        "temperature": temperature,
        "evaporation": from_temperature(temperature, _SPRING_DEGREES[1]),
    }
    model = build_model(
        {**layers, "subbasins": features.land},
        series,
        feedback.part(0.4, 1),
        name=translated("Cane Run (schematic map, synthetic weather)"),
        description=str(_DESCRIPTION),
    )
    for name, best in thesis_table("parameters")[["parameter", "best_run"]].to_numpy():
        layer, field = THESIS_PARAMETERS[name]
        model = model.with_fields(layer, **{field: best})
    return model


def _aquifer(axis: _Axis, course: np.ndarray) -> dict[str, Layer]:
    table = thesis_table("cells")
    ids = table["cell"].to_numpy()
    lengths = table["conduit_length_m"].to_numpy(float)
    edges = np.append(0, np.cumsum(lengths)) * axis.length / lengths.sum()
    edges[0] = -2500.0  # the first cell takes in the headwaters
    middles = (edges[:-1] + edges[1:]) / 2

    def beside_stream(along: np.ndarray) -> np.ndarray:
        return np.interp(along, *axis.locate(course))

    # Each cell is two trapezoids, whose shared side is as wide as gives the tabled area.
    mean_width = table["area_m2"].to_numpy() / np.diff(edges)
    edge_width = np.concatenate([[2000], (mean_width[:-1] + mean_width[1:]) / 2, [1600]])
    middle_width = 2 * mean_width - (edge_width[:-1] + edge_width[1:]) / 2
    outlines = []
    for row in range(len(table)):
        along = np.array([edges[row], middles[row], edges[row + 1]])
        half = np.array([edge_width[row], middle_width[row], edge_width[row + 1]]) / 2
        right, left = (axis.at(along, beside_stream(along) + side * half) for side in (1, -1))
        outlines.append(Polygon(np.vstack([right, left[::-1]])))

    sites = np.append(edges[1] / 2, middles[1:])
    xy = np.vstack([axis.at(sites, beside_stream(sites) - 250), axis.spring])
    wells = np.repeat(np.arange(len(table)), table["wells"])
    spread = -550 - 130 * (np.arange(len(wells)) - np.searchsorted(wells, wells))
    return {
        "cells": new_layer(
            outlines,
            _CRS,
            id=ids,
            node=ids,
            area_m2=table["area_m2"].astype(float),
            initial_fill=0.2,  # the run starts in winter
            epikarst_base_height_m=table["epikarst_bottom_height_m"],
            **table[["aquitard_height_m", "curvature", "lateral_distance_m"]],
        ),
        "nodes": point_layer(
            xy,
            _CRS,
            id=np.arange(1, len(xy) + 1),
            kind=["junction"] * len(ids) + ["spring"],
            name=[None] * len(ids) + ["Royal Spring"],
            elevation_m=np.append(table["conduit_elevation_m"], _SPRING_LEVEL_M),
        ),
        "conduits": new_layer(
            (LineString(xy[row : row + 2]) for row in range(len(ids))),
            _CRS,
            from_node=ids,
            to_node=ids + 1,
            length_m=lengths,
            diameter_m=table["conduit_diameter_m"],
            is_inferred=np.zeros(len(ids), bool),
        ),
        "wells": point_layer(
            axis.at(middles[wells], beside_stream(middles[wells]) + spread),
            _CRS,
            rate_m3_s=WELL["rate_m3_s"].default,
        ),
    }


def _reaches(course: LineString) -> Layer:
    table = thesis_table("reaches")
    ends = np.append(0, np.cumsum(table["length_m"])) / table["length_m"].sum()
    return new_layer(
        (substring(course, start, end, normalized=True) for start, end in zip(ends, ends[1:])),
        _CRS,
        id=table["reach"],
        downstream=as_links(table["reach"].shift(-1)),
        outlet=[None] * (len(table) - 1) + ["Cane Run"],
        bankfull_depth_m=table["bankfull_height_m"],
        **table[["length_m", "bed_width_m", "bed_slope", "bed_elevation_m"]],
    )


def _subbasins(axis: _Axis, reaches: Layer, cells: Layer) -> Layer:
    """Strips of the springshed, one for each reach."""
    joints = axis.locate(np.array([line.coords[0] for line in reaches.geometry]))[0]
    edges = np.concatenate([[-1e5], joints[1:], [1e5]])
    springshed = outline_of(cells)
    strips = (
        Polygon(axis.at([start, start, end, end], np.array([-1e5, 1e5, 1e5, -1e5])))
        for start, end in zip(edges, edges[1:])
    )
    land = new_layer((polygonal(strip & springshed) for strip in strips), _CRS, id=reaches["id"])
    return land.assign(
        reach=reaches["id"],
        slope=0.04,  # Table 11: nine tenths of the land is under 6 %
        flow_length_m=main_stream_length_m(land.area.to_numpy()),
        height_bands_m=(reaches["bed_elevation_m"] + 10).round().astype(int).astype(str),
        bypass_share=0.0,  # the thesis has no such flow
        impervious_share=0.387 * 0.3,  # Table 11's urban share, of which 0.3 is assumed paved
        # The middles of the final ranges of Table 12.
        available_water=0.115,
        plant_uptake_compensation=0.14,
        soil_evaporation_compensation=0.95,
        runoff_lag_coefficient=0.9,
    )
