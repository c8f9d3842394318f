"""Coward's rules of thumb and small formulas. They take SI, and his constants are for US units."""

from __future__ import annotations

from ..analysis.formulas import Formula
from ..constants import HOUR
from ..unit_systems import CFS, FOOT_M, OUNCE_G, POUND_KG
from ..units import MILE_M


def adopted_dose(distance: float, discharge: float) -> float:
    return OUNCE_G * distance / MILE_M * discharge / CFS


def trial_dose(distance: float, discharge: float) -> float:
    return adopted_dose(distance, discharge) / 10


def hass_dose(distance: float, discharge: float) -> float:
    return adopted_dose(distance, discharge) / 5


def zotter_low_dose(distance: float) -> float:
    return 2 * OUNCE_G * distance / MILE_M


def zotter_high_dose(distance: float) -> float:
    return 0.5 * OUNCE_G * distance / MILE_M


def aley_dose(distance: float, discharge: float, velocity: float) -> float:
    pounds = 0.021 * (distance / MILE_M * discharge / CFS / (velocity / FOOT_M)) ** 0.498
    return 1000 * POUND_KG * pounds


def mixing_length(discharge: float) -> float:
    return 50 * FOOT_M * (discharge / CFS) ** (1 / 3)


def bank_mixing_length(discharge: float) -> float:
    return 4 * mixing_length(discharge)


def branch_flow(discharge: float, known_branch: float) -> float:
    return discharge - known_branch


def by_diluted_sample(
    diluted: float, plateau: float, catch_seconds: float, dilution_litres: float, background: float
) -> float:
    return diluted / (plateau - background) * dilution_litres / 1000 / catch_seconds


def by_known_rate(
    injected: float, plateau: float, injection_rate: float, background: float
) -> float:
    return injection_rate / 1000 * (injected - plateau) / (plateau - background)


def stored_volume(discharge: float, pulse_hours: float) -> float:
    return discharge * pulse_hours * HOUR


def mean_section(discharge: float, pulse_hours: float, length: float) -> float:
    return stored_volume(discharge, pulse_hours) / length


def dye_over_flood(dye_hours: float, flood_hours: float) -> float:
    return dye_hours / flood_hours


def passage_age(height: float, rate: float) -> float:
    return 1000 * height / rate


def scallop_velocity(scallop_length: float, scallop_constant: float) -> float:
    return scallop_constant / scallop_length


def former_flow(scallop_length: float, scallop_constant: float, section: float) -> float:
    return section * scallop_velocity(scallop_length, scallop_constant)


DOSES = (
    Formula("DOSE", "Dose: an ounce for each mile and ft³/s", "g", adopted_dose),
    Formula("TRIAL_DOSE", "Trial dose: a tenth of that", "g", trial_dose),
    Formula("HASS_DOSE", "Dose by Hass", "g", hass_dose),
    Formula("ZOTTER_LOW_DOSE", "Dose by Zotter, at low flow", "g", zotter_low_dose),
    Formula("ZOTTER_HIGH_DOSE", "Dose by Zotter, at high flow", "g", zotter_high_dose),
    Formula("ALEY_DOSE", "Dose of fluorescein by Aley", "g", aley_dose),
)
DILUTIONS = (
    Formula("DISCHARGE", "Flow, by a diluted sample of the injection", "m3_s", by_diluted_sample),
    Formula("DISCHARGE", "Flow, by a known rate of injection", "m3_s", by_known_rate),
)
MIXING = (
    Formula("MIXING_LENGTH", "Mixing length, from midstream", "m", mixing_length),
    Formula("BANK_MIXING_LENGTH", "Mixing length, from the bank", "m", bank_mixing_length),
    Formula("BRANCH_FLOW", "Flow of the other branch", "m3_s", branch_flow),
)
PULSES = (
    Formula("CONDUIT_VOLUME", "Volume of the conduit", "m3", stored_volume),
    Formula("SECTION", "Mean section", "m2", mean_section),
    Formula("DYE_OVER_FLOOD", "The dye's time over the flood's", "", dye_over_flood),
)
EROSION = (
    Formula("AGE", "Age of the passage", "years", passage_age),
    Formula("FORMER_VELOCITY", "Former velocity", "m_s", scallop_velocity),
    Formula("FORMER_DISCHARGE", "Former flow", "m3_s", former_flow),
)
