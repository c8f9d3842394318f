"""Coward's rules of thumb and small formulas. They take SI, and his constants are for US units."""

from __future__ import annotations

from ..analysis.formulas import Formula
from ..constants import HOUR
from ..unit_systems import CFS, FOOT_M, OUNCE_G
from ..units import MILE_M


def adopted_dose(distance: float, discharge: float) -> float:
    return OUNCE_G * distance / MILE_M * discharge / CFS


def aley_dose(distance: float, discharge: float, velocity: float) -> float:
    return (
        16 * OUNCE_G * 0.021 * (distance / MILE_M * discharge / CFS / (velocity / FOOT_M)) ** 0.498
    )


def mixing_length(discharge: float) -> float:
    return 50 * FOOT_M * (discharge / CFS) ** (1 / 3)


def by_diluted_sample(
    diluted: float, plateau: float, catch_seconds: float, dilution_litres: float, background: float
) -> float:
    return diluted / (plateau - background) * dilution_litres / 1000 / catch_seconds


def by_known_rate(injected: float, plateau: float, rate: float, background: float) -> float:
    return rate / 1000 * (injected - plateau) / (plateau - background)


def stored_volume(discharge: float, hours: float) -> float:
    return discharge * hours * HOUR


def scallop_velocity(scallop_length: float, scallop_constant: float) -> float:
    return scallop_constant / scallop_length


DOSES = (
    Formula("DOSE", "Dose: an ounce for each mile and ft³/s", "g", adopted_dose),
    Formula(
        "TRIAL_DOSE",
        "A tenth, to try first",
        "g",
        lambda distance, discharge: adopted_dose(distance, discharge) / 10,
    ),
    Formula(
        "HASS_DOSE",
        "Dose by Hass",
        "g",
        lambda distance, discharge: adopted_dose(distance, discharge) / 5,
    ),
    Formula(
        "ZOTTER_LOW_DOSE",
        "Dose by Zotter, at low flow",
        "g",
        lambda distance: adopted_dose(distance, 2 * CFS),
    ),
    Formula(
        "ZOTTER_HIGH_DOSE",
        "Dose by Zotter, at high flow",
        "g",
        lambda distance: adopted_dose(distance, CFS / 2),
    ),
    Formula("ALEY_DOSE", "Dose of fluorescein by Aley", "g", aley_dose),
)
DILUTIONS = (
    Formula("DISCHARGE", "Flow, by a diluted sample of the injection", "m3_s", by_diluted_sample),
    Formula("DISCHARGE", "Flow, by a known rate of injection", "m3_s", by_known_rate),
)
MIXING = (
    Formula("MIXING_LENGTH", "Mixing length, from midstream", "m", mixing_length),
    Formula(
        "BANK_MIXING_LENGTH",
        "Mixing length, from the bank",
        "m",
        lambda discharge: 4 * mixing_length(discharge),
    ),
    Formula(
        "BRANCH_FLOW",
        "Flow of the other branch",
        "m3_s",
        lambda discharge, known_branch: discharge - known_branch,
    ),
)
PULSES = (
    Formula("CONDUIT_VOLUME", "Volume of the conduit", "m3", stored_volume),
    Formula(
        "SECTION",
        "Mean section",
        "m2",
        lambda discharge, hours, length: stored_volume(discharge, hours) / length,
    ),
    Formula(
        "DYE_OVER_FLOOD",
        "The dye's time over the flood's",
        "",
        lambda dye_hours, flood_hours: dye_hours / flood_hours,
    ),
)
EROSION = (
    Formula("AGE", "Age of the passage", "years", lambda height, rate: 1000 * height / rate),
    Formula("FORMER_VELOCITY", "Former velocity", "m_s", scallop_velocity),
    Formula(
        "FORMER_DISCHARGE",
        "Former flow",
        "m3_s",
        lambda scallop_length, scallop_constant, section: section
        * scallop_velocity(scallop_length, scallop_constant),
    ),
)
