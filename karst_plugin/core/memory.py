"""How much memory a job may count on."""

from __future__ import annotations

import ctypes
import math
import os
import re
import sys
from contextlib import suppress
from pathlib import Path

_CGROUP = Path("/sys/fs/cgroup")


def free_bytes() -> float:
    """Where the system does not say what is free, three quarters of all that it has."""
    if sys.platform == "win32":
        status = (ctypes.c_uint64 * 8)(64)  # MEMORYSTATUSEX, which starts with its own size
        ctypes.windll.kernel32.GlobalMemoryStatusEx(status)
        return float(status[2]) or math.inf
    with suppress(OSError):
        found = re.search(r"MemAvailable:\s*(\d+)", Path("/proc/meminfo").read_text())
        if found:
            return min(1024.0 * int(found[1]), _container_limit())
    with suppress(OSError, ValueError):
        return 0.75 * os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return math.inf


def _container_limit() -> float:
    with suppress(OSError, ValueError):  # "max" if there is none
        return float((_CGROUP / "memory.max").read_text())
    return math.inf
