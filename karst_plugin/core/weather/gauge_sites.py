"""Where to place gauges in a basin that has none."""

from __future__ import annotations

from shapely.geometry import Point, box
from shapely.geometry.base import BaseGeometry

from ..vector.shapes import Layer, new_layer
from .network import area_ids, true_areas


def suggested_sites(areas: Layer, field: str | None) -> Layer:
    """Ford's five: the centre of each area, and that of each of the four quadrants around it."""
    true, rows = true_areas(areas)[0], []
    for name, area in zip(area_ids(true, field), true.geometry):
        (west, south, east, north), centre = area.bounds, area.centroid
        corners = {
            "NE": (east, north),
            "SE": (east, south),
            "SW": (west, south),
            "NW": (west, north),
        }
        parts = {
            key: area.intersection(box(centre.x, centre.y, *xy)) for key, xy in corners.items()
        }
        rows += [
            (name, position, _centre_of(part))
            for position, part in {"C": area, **parts}.items()
            if part.area > 0
        ]
    ids, positions, points = zip(*rows)
    names = [f"{id_} {position}" for id_, position in zip(ids, positions)]
    sites = new_layer(points, true.crs, name=names, area_id=ids, position=positions)
    return sites.to_crs(areas.crs)


def _centre_of(shape: BaseGeometry) -> Point:
    return shape.centroid if shape.intersects(shape.centroid) else shape.representative_point()
