"""A large polygon in tiles, since an overlay takes time with every corner of both shapes."""

from __future__ import annotations

import math
from functools import cached_property

from shapely.geometry import MultiPolygon, box
from shapely.geometry.base import BaseGeometry
from shapely.prepared import PreparedGeometry, prep

from .shapes import polygonal

_FEW_CORNERS = 400
_BYTES_PER_CORNER = 16
_MARGIN_SHARE = 0.0731  # keeps the tiles' edges off the lines of any grid
_LEAST_TILE = 2  # times the size of the other shape, so that a tile serves several


class Tiled:
    """A polygon that meets many smaller ones. Each meets only a tile of it, made when needed."""

    def __init__(self, shape: BaseGeometry) -> None:
        self.shape = shape
        self._tiles: dict[tuple[int, int, int], Tiled] = {}

    def shared_with(self, other: Tiled) -> BaseGeometry:
        if self.shape.is_empty or other.shape.is_empty:
            return MultiPolygon()
        small, large = (self, other) if self._size < other._size else (other, self)
        tile = large._around(small)
        if not tile._prepared.intersects(small.shape):
            return MultiPolygon()
        if tile._prepared.contains_properly(small.shape):
            return small.shape
        return small.shape.intersection(tile.shape)

    def taken_from(self, shape: BaseGeometry) -> MultiPolygon:
        """What is left of another shape outside this one."""
        if self.shape.is_empty or shape.is_empty:
            return polygonal(shape)
        tile = self._around(Tiled(shape))
        if tile._prepared.contains_properly(shape):
            return MultiPolygon()
        return polygonal(shape.difference(tile.shape))

    def _around(self, small: Tiled) -> Tiled:
        """Tiles halve from level to level. They overlap by half, so that one holds any shape."""
        west, south = (edge - _MARGIN_SHARE * self._size for edge in self._bounds[:2])
        tile, level = self, 2
        while (side := self._size / 2**level) > _LEAST_TILE * small._size and tile._is_intricate:
            column = math.floor((small._bounds[0] - west) / side)
            row = math.floor((small._bounds[1] - south) / side)
            if (level, column, row) not in self._tiles:
                x, y = west + column * side, south + row * side
                cut = tile.shape.intersection(box(x, y, x + 2 * side, y + 2 * side))
                self._tiles[level, column, row] = Tiled(polygonal(cut))
            tile, level = self._tiles[level, column, row], level + 1
        return tile

    @cached_property
    def _bounds(self) -> tuple[float, ...]:
        return tuple(self.shape.bounds)

    @cached_property
    def _size(self) -> float:
        west, south, east, north = self._bounds
        return max(east - west, north - south)

    @cached_property
    def _is_intricate(self) -> bool:
        return len(self.shape.wkb) > _FEW_CORNERS * _BYTES_PER_CORNER

    @cached_property
    def _prepared(self) -> PreparedGeometry:
        return prep(self.shape)
