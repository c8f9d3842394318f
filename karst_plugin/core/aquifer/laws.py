"""The laws of the fluviokarst model (Cane Run thesis), as pure functions in SI units."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..compiled import kernel
from ..constants import GRAVITY, WATER_DENSITY, WATER_VISCOSITY

WEIR_COEFFICIENT = 0.85
_LAMINAR_HEAD_M = 1e-5  # below this loss a pipe's flow is in proportion to it


def fracture_conductivity(density: np.ndarray, aperture: np.ndarray) -> np.ndarray:
    """The cubic law: Kf = rho g N b^3 / (6 mu)."""
    return WATER_DENSITY * GRAVITY * density * aperture**3 / (6 * WATER_VISCOSITY)


def folded_density(density: np.ndarray, curvature: np.ndarray, weight: float) -> np.ndarray:
    """N (1 + weight (curvature / mean curvature - 1)), and never quite nothing."""
    if not np.any(curvature):
        return density
    return density * np.maximum(1 + weight * (curvature / np.mean(curvature) - 1), 0.01)


def block_exchange(density: np.ndarray, conductivity: np.ndarray, area: np.ndarray) -> np.ndarray:
    """24 N^2 K A / 1.122. Times a saturated height and a head, it is a flow to the fractures."""
    return 24 * density**2 * conductivity * area / 1.122


def pipe_section(diameter: Any) -> Any:
    return np.pi / 4 * diameter**2


def pipe_conveyance(diameter: np.ndarray, loss_coefficient: np.ndarray) -> np.ndarray:
    """Flow over the root of the head loss, where the loss is coefficient * v^2 / 2g."""
    return pipe_section(diameter) * np.sqrt(2 * GRAVITY / loss_coefficient)


def group_diameters(diameters: np.ndarray, groups: np.ndarray) -> np.ndarray:
    """The one pipe that carries as much as each group of swallets: (sum D^2.5)^0.4."""
    return np.bincount(groups, diameters**2.5) ** 0.4


@kernel
def pipe_flow(conveyance: float, head_loss: float) -> tuple[float, float]:
    """Darcy-Weisbach flow and its derivative, laminar near rest so that both stay finite."""
    per_head = 1 / (abs(head_loss) + _LAMINAR_HEAD_M)
    secant = conveyance * math.sqrt(per_head)
    return secant * head_loss, secant * (1 - 0.5 * abs(head_loss) * per_head)


@kernel
def block_height(exchange: float, storage: float, supply: float, fracture_height: float) -> float:
    """The saturated height h that solves storage h + exchange h (h - fracture height) = supply.

    The exchange is held at this height over a step, which makes a steady state exact.
    """
    linear = storage - exchange * fracture_height
    root = math.sqrt(linear * linear + 4 * exchange * supply)
    return 2 * supply / (linear + root) if linear > 0 else (root - linear) / (2 * exchange)


@kernel
def vadose_drainage(water: float, inflow: float, capacity: float, saturated: float) -> float:
    """What a layer drains in a step under gravity, with K(theta) = K (theta / n)^4.

    `saturated` is what it would drain if it stayed full. The step is linearly implicit, so it
    is stable at any length and exact in a steady state.
    """
    speed = 4 * saturated * water**3  # over capacity^4
    return max(speed / (capacity**4 + speed) * (water / 4 + inflow), water - capacity + inflow)
