"""Runs in the peers' own Python. Usage: terrain_peers.py PEER DEM [FILLED.npy]

Prints the seconds for filling, directions and accumulation, without reading the file.
"""

import sys
import time

import numpy as np


def whitebox(path: str, filled_path: str) -> float:
    from whitebox_workflows import WbEnvironment

    tools = WbEnvironment()
    dem = tools.read_raster(path)
    start = time.perf_counter()
    filled = tools.fill_depressions(dem, fix_flats=True)
    tools.d8_flow_accum(tools.d8_pointer(filled), input_is_pointer=True)
    return time.perf_counter() - start


def pyflwdir(path: str, filled_path: str) -> float:
    import pyflwdir

    heights = np.load(f"{path}.npy")
    pyflwdir.from_dem(heights[:50, :50].copy(), nodata=-9999).upstream_area()  # compiles
    start = time.perf_counter()
    pyflwdir.from_dem(heights, nodata=-9999).upstream_area()
    seconds = time.perf_counter() - start
    if filled_path:
        np.save(filled_path, pyflwdir.dem.fill_depressions(heights, nodata=-9999)[0])
    return seconds


if __name__ == "__main__":
    peer, dem_path, *filled_paths = sys.argv[1:]
    print({"whitebox": whitebox, "pyflwdir": pyflwdir}[peer](dem_path, "".join(filled_paths)))
