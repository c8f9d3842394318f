"""Routing and delineation beside Whitebox Workflows and pyflwdir, and how they grow with the DEM.

Each measure runs in a process of its own, which first compiles or loads all that it needs.
"""

from __future__ import annotations

import json
import os
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from affine import Affine

from karst_plugin.core.feedback import Feedback
from karst_plugin.core.files.dem_file import read_dem
from karst_plugin.core.terrain.flow import route
from karst_plugin.core.terrain.surface import Routing, conditioned_heights

from .sites import DATA

_WEST, _SOUTH = 500_000, 5_000_000
_LIDAR = ("plankermira-lidar/Nordwandschacht_dem.tif", "prairie-pothole-lidar/dem.tif")


def write_rough_valley(path: Path, side: int) -> Path:
    """A valley that drains south, on 1 m cells, with 10 cm of noise that makes it full of pits."""
    random, across = np.random.default_rng(1), np.abs(np.arange(side) - side // 2)
    heights = np.empty((side, side), np.float32)
    for row in range(side):
        heights[row] = 0.02 * (side - row) + 0.03 * across + random.normal(0, 0.1, side)
    heights[:, side // 2] -= 1  # a channel, for the outlet
    place = "EPSG:32633", Affine(1, 0, _WEST, 0, -1, _SOUTH + side)
    with rasterio.open(path, "w", "GTiff", side, side, 1, *place, "float32", -9999) as raster:
        raster.write(heights, 1)
    return path


def peer_seconds(peer: str, dem: Path, *filled: Path) -> float:
    with rasterio.open(dem) as raster:
        np.save(f"{dem}.npy", raster.read(1, masked=True).filled(-9999))
    command = [os.environ["PEERS_PYTHON"], Path(__file__).with_name("terrain_peers.py"), peer, dem]
    return float(subprocess.check_output([*command, *filled]).split()[-1])


def route_seconds(path: Path) -> float:
    dem = read_dem(str(path), "m", Feedback())
    route(dem.window(slice(1, 50), slice(1, 50)), [], Feedback())
    start = time.perf_counter()
    route(dem, [], Feedback())
    return time.perf_counter() - start


def toolbox_run(dem: Path) -> dict[str, float]:
    return json.loads(subprocess.check_output([sys.executable, "-m", __spec__.name, dem]))


def _measure_the_toolbox(dem: Path) -> None:
    """From the file to GeoPackages. The memory is what the run adds to the process."""
    from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

    from karst_plugin.algorithms.terrain.delineate_subbasins import DelineateSubbasins

    def kilobytes(name: str) -> int:
        return int(re.findall(rf"{name}:\s*(\d+)", Path("/proc/self/status").read_text())[0])

    def delineate(path: Path, feedback: Any) -> None:
        with rasterio.open(path) as raster:
            side = raster.width
        outlet = path.with_name("outlet.geojson")
        point = {"type": "Point", "coordinates": [_WEST + side // 2 + 0.5, _SOUTH + 20.5]}
        crs = {"type": "name", "properties": {"name": "EPSG:32633"}}
        outlet.write_text(json.dumps({"type": "Feature", "crs": crs, "geometry": point}))
        outputs = {name: str(path.with_name(f"{name}.gpkg")) for name in ("SUBBASINS", "REACHES")}
        given = {"DEM": str(path), "OUTLETS": str(outlet), **outputs}
        found = algorithm.run(given, QgsProcessingContext(), feedback, {}, False)[0]
        assert found["SURFACE_AREA_KM2"] * 1e6 > 0.7 * side**2, "the outlet missed the valley"

    application = QgsApplication([], False)
    application.initQgis()
    algorithm = DelineateSubbasins().create()
    delineate(write_rough_valley(dem.with_name("small.tif"), 600), QgsProcessingFeedback())
    checks, check = [time.perf_counter()], Feedback.progress
    Feedback.progress = lambda *told: (checks.append(time.perf_counter()), check(*told))[1]
    before = kilobytes("VmRSS")
    delineate(dem, QgsProcessingFeedback())
    checks.append(time.perf_counter())
    added = 1024 * (kilobytes("VmHWM") - before)
    print(
        json.dumps({"s": checks[-1] - checks[0], "bytes": added, "wait_s": max(np.diff(checks))}),
        flush=True,
    )
    os._exit(0)


def largest_difference_in_fill(source: Path, folder: Path) -> float:
    copy = folder / "lidar.tif"
    copy.write_bytes(source.read_bytes())
    peer_seconds("pyflwdir", copy, folder / "filled.npy")
    dem = read_dem(str(copy), "m", Feedback())
    ours = conditioned_heights(dem, None, Routing(), Feedback()).reshape(dem.grid.shape)
    return float(np.abs(ours[1:-1, 1:-1] - np.load(folder / "filled.npy")).max())


def main(folder: Path) -> int:
    dem = write_rough_valley(folder / "16.tif", 4000)
    rounds = [
        (route_seconds(dem), toolbox_run(dem)["s"], peer_seconds("whitebox", dem)) for _ in range(3)
    ]
    routing, whole, whitebox = map(statistics.median, zip(*rounds))
    pyflwdir = peer_seconds("pyflwdir", dem)
    large = toolbox_run(write_rough_valley(folder / "160.tif", 12649))
    print(f"16 million: ours {routing:.2f} s, Whitebox {whitebox:.2f} s, pyflwdir {pyflwdir:.1f} s")
    print(f"File to layers: {whole:.2f} s, and {large['s']:.1f} s for 160 million")
    figures = [
        ("Routing over the faster peer", routing / min(whitebox, pyflwdir), 0.5),
        ("File to layers over Whitebox's three steps", whole / whitebox, 1),
        ("160 over 16 million cells", large["s"] / whole, 12),
        ("Bytes a cell, at 160 million", large["bytes"] / 12649**2, 24),
        ("Longest wait for a cancel (s)", large["wait_s"], 5),
    ]
    for source in (DATA / one for one in _LIDAR if (DATA / one).exists()):
        difference = largest_difference_in_fill(source, folder)
        figures.append((f"Fill less pyflwdir's, {source.parent.name} (m)", difference, 1e-4))
    for name, figure, most in figures:
        print(f"{name:45}{figure:8.3g}  (at most {most:g})")
    return any(figure > most for _, figure, most in figures)


if __name__ == "__main__":
    if len(sys.argv) > 1:
        _measure_the_toolbox(Path(sys.argv[1]))
    with tempfile.TemporaryDirectory() as temporary:
        sys.exit(main(Path(temporary)))
