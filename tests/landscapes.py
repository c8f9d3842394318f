"""Seeded lidar-like landscapes in which it is known which hollows are sinkholes."""

import numpy as np
from scipy.ndimage import gaussian_filter
from shapely.geometry import LineString, Point

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.terrain.keeping import Surroundings
from karst_plugin.core.terrain.sinkholes import detect_sinkholes
from karst_plugin.core.vector.shapes import new_layer

from .builders import NORTH, UTM, WEST, at_cells, dem_of


def dammed_valleys(seed, size=500):
    """Parallel valleys, crossed by roads on banks, with sinkholes anywhere between the roads.

    Returns the heights, the cell size, the sinkholes' rows and columns, and the roads. The grid,
    the slopes, the noise and the shapes of banks and sinkholes all vary with the seed.
    """
    random = np.random.default_rng(seed)
    cell = float(random.choice([1, 2, 3]))
    y, x = np.mgrid[:size, :size] * cell
    fall, side, spacing = random.uniform((0.01, 0.04, 0.22), (0.05, 0.15, 0.35))
    spacing *= size * cell
    bend = 0.08 * spacing * np.sin(y / random.uniform(60, 150) + random.uniform(0, 6))
    aside = np.abs((x + bend) % spacing - spacing / 2)
    heights = 400 - fall * y + side * np.hypot(aside, random.uniform(0, 15))
    hummocks = gaussian_filter(random.normal(size=x.shape), 20 / cell)
    heights += 0.2 * hummocks / hummocks.std()

    roads, off_road = [], np.full(x.shape, np.inf)
    for share in (0.3, 0.7):
        north, tilt = share * size * cell, random.uniform(-0.15, 0.15)
        distance = np.abs(y - north - tilt * (x - x.mean()))
        height, half_top = random.uniform((2, 3), (4.5, 6))
        if random.random() < 0.5:  # a level crest that fills each valley
            crest = 400 - fall * (north + tilt * (x - x.mean())) + height
            heights = np.maximum(heights, crest - (distance - half_top).clip(0) / 2)
        else:  # a rounded bank that follows the ground
            heights += height * np.exp(-((distance / (1.5 * half_top)) ** 2))
        ends = [(WEST + at, NORTH - north - tilt * (at - x.mean())) for at in (0, size * cell)]
        roads.append(LineString(ends))
        off_road = np.minimum(off_road, distance)

    dry, planted = heights.copy(), []
    for row, column in random.integers(25, size - 25, (400, 2)):
        radius = random.uniform(5, 14) * cell**0.7
        apart = all(
            np.hypot(row - r, column - c) * cell > 2 * (radius + other) for r, c, other in planted
        )
        behind = dry[row:, column][: int(250 / cell)].max() - dry[row, column]
        if len(planted) < 25 and apart and off_road[row, column] > 2 * radius + 15 and behind < 0.5:
            turn, stretch = random.uniform(0, np.pi), random.uniform(1, 1.6)
            along = (x - column * cell) * np.cos(turn) + (y - row * cell) * np.sin(turn)
            across = (y - row * cell) * np.cos(turn) - (x - column * cell) * np.sin(turn)
            out = np.hypot(along / stretch, across) / radius
            profiles = (1 - out).clip(0), (1 - out**2).clip(0), np.exp(-2 * out**2)
            heights -= (random.uniform(1.5, 6) + 1.6 * radius * np.hypot(side, fall)) * profiles[
                random.integers(3)
            ]
            planted.append((row, column, radius))
    heights += random.normal(0, random.uniform(0.03, 0.15), x.shape)
    return heights, cell, [(row, column) for row, column, _ in planted], roads


def keep_scores(seeds, folder, with_roads=False):
    """Precision and recall over the landscapes, and how many other hollows there were."""
    hits = kept = planted = others = 0
    for seed in seeds:
        heights, cell, sinkholes, roads = dammed_valleys(seed)
        known = Surroundings(new_layer(roads, UTM) if with_roads else None)
        found = detect_sinkholes(
            dem_of(folder, heights, cell=cell), 1, 0, Feedback(), known
        ).outermost
        is_real = sum(found.contains(Point(at)) for at in at_cells(*sinkholes, cell=cell)) > 0
        hits += (is_real & found["keep"]).sum()
        kept, planted = kept + found["keep"].sum(), planted + len(sinkholes)
        others += (~is_real).sum()
    return hits / kept, hits / planted, others / planted
