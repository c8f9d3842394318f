"""A bed's surface from its structure contours, and its height and curvature in each cell."""

from __future__ import annotations

import math

import numpy as np
from scipy.interpolate import RBFInterpolator

from ..messages import InputError
from ..vector.checking import LINES, POINTS, checked
from ..vector.fields import filled_numbers, name_of
from ..vector.shapes import Layer, parts_of

_SAMPLES = 1200
_SMOOTHING = 1e-6  # of the spline, in a unit square; enough to bear contours that touch


class Bed:
    """A thin-plate spline through contour lines, or through heights at points such as boreholes."""

    def __init__(self, contours: Layer, field: str, metres: float, crs: object) -> None:
        contours = checked(contours, LINES + POINTS, crs)
        heights = filled_numbers(contours, field) * metres
        spacing = contours.length.sum() / _SAMPLES or 1.0
        samples = np.array(
            [
                (*(part.interpolate(at) if part.length else part).coords[0][:2], height)
                for shape, height in zip(contours.geometry, heights)
                for part in parts_of(shape)
                for at in np.linspace(0, part.length, math.ceil(part.length / spacing) + 1)
            ]
        )
        samples = samples[:: math.ceil(len(samples) / (2 * _SAMPLES))]
        self._origin = samples[:, :2].mean(axis=0)
        self._size = np.ptp(samples[:, :2], axis=0).max()
        places = (samples[:, :2] - self._origin) / (self._size or 1)
        if np.linalg.matrix_rank(places, 1e-6) < 2 or np.ptp(heights) == 0 < contours.length.sum():
            raise InputError(
                "'{layer}' does not define a surface. Give contours of two or more heights, or "
                "three points that are not in a line.",
                layer=name_of(contours),
            )
        self._spline = RBFInterpolator(places, samples[:, 2], smoothing=_SMOOTHING)

    def heights_m(self, xy: np.ndarray) -> np.ndarray:
        return self._spline((xy - self._origin) / self._size)

    def curvature_per_km(self, xy: np.ndarray, step_m: float) -> np.ndarray:
        """The root of the sum of the squared principal curvatures, over a distance of `step_m`."""

        def at(east: int, north: int) -> np.ndarray:
            return self.heights_m(xy + step_m * np.array([east, north]))

        along_x, along_y = at(1, 0) - 2 * at(0, 0) + at(-1, 0), at(0, 1) - 2 * at(0, 0) + at(0, -1)
        twist = (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4
        return 1000 * np.sqrt(along_x**2 + along_y**2 + 2 * twist**2) / step_m**2
