"""Parameters of a spring's three reservoirs."""

from __future__ import annotations

from collections.abc import Iterator

from ...messages import Message
from ...parameters import Fault, Fit, Parameter, ParameterTable, Seasonal, Values


def _overflow_faults(values: Values, step_s: float) -> Iterator[Fault]:
    yield Fault(
        values["overflow_stop_mm"] > values["overflow_start_mm"],
        Message("overflow_stop_mm is above overflow_start_mm. Lower it."),
    )


# fmt: off
EPIKARST = ParameterTable("Epikarst store", "reservoirs", (
    Parameter("delay_h", "Delay", "h", 0.0, 0, 1000,
              "The mean time that the land's water takes to reach the stores.", fit=Fit(0, 48)),
    Parameter("epikarst_to_matrix_per_day", "Drainage to the matrix", "1/day", 0.1, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.002, 2, "slow")),
    Parameter("epikarst_to_conduit_per_day", "Drainage to the conduits", "1/day", 0.1, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.0003, 3)),
    Parameter("epikarst_exponent", "Exponent", "", 1.0, 0.2, 4,
              "Of the drainage to the conduits. With 1 it is linear."),
    Parameter("overflow_start_mm", "Overflow starts at", "mm", 50.0, 0, 5000,
              "Above this level the epikarst overflows into the conduits."),
    Parameter("overflow_stop_mm", "Overflow stops at", "mm", 30.0, 0, 5000,
              "Once started, it runs until the level is down to this."),
    Parameter("overflow_per_day", "Overflow rate", "1/day", 0.0, 0, 100,
              "Share of the water above that level which leaves in a day. With 0 there is none."),
    Parameter("overflow_exponent", "Overflow exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("overflow_direct_share", "Overflow straight to the spring", "", 0.0, 0, 1,
              "This share bypasses the conduit store."),
), _overflow_faults)
LOWER = ParameterTable("Matrix and conduit stores", "reservoirs", (
    Parameter("matrix_per_day", "Matrix to the spring", "1/day", 0.015, 0, 100,
              "Share of the store that leaves in a day, at the reference level.",
              fit=Fit(0.0001, 0.2, "slow")),
    Parameter("matrix_exponent", "Matrix exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("conduit_per_day", "Conduits to the spring", "1/day", 0.5, 0, 100,
              "Share of the store that leaves in a day, at the reference level.", fit=Fit(0.03, 2)),
    Parameter("conduit_exponent", "Conduit exponent", "", 1.0, 0.2, 4, "With 1 it is linear.",
              fit=Fit(1, 4)),
    Parameter("exchange_per_day", "Exchange", "1/day", 0.0, 0, 100,
              "Flow from the higher of the two stores to the lower, for each mm between them."),
    Parameter("exchange_exponent", "Exchange exponent", "", 1.0, 0.2, 4, "With 1 it is linear."),
    Parameter("reference_level_mm", "Reference level", "mm", 20.0, 0.1, 1000,
              "A flow is its rate times the level, times (level / this) to the exponent less 1.",
              "KarstMod, where it is 1"),
    Parameter("sinking_share", "Runoff that sinks", "", 1.0, 0, 1,
              "Share of runoff and interflow that enters the conduits. The rest runs to the "
              "land's reach, or to other basins.", fit=Fit(0.005, 1)),
    Parameter("initial_epikarst_mm", "Initial epikarst", "mm", 0.0, 0, 5000,
              "Water held at the start."),
    Parameter("initial_matrix_mm", "Initial matrix", "mm", 30.0, 0, 1e5,
              "Water held at the start."),
    Parameter("initial_flow_mm_day", "Initial flow of the matrix", "mm/day", 0.0, 0, 100,
              "The matrix also starts with the water that gives this flow at a linear rate.",
              fit=Fit(0.01, 20, "slow")),
    Parameter("initial_conduit_mm", "Initial conduits", "mm", 0.0, 0, 5000,
              "Water held at the start."),
))
PUMPING = (
    Seasonal("matrix_pumping_m3_s", "Pumping from the matrix", "m3/s", "0", 0, 100,
             "It stops when the store is empty."),
    Seasonal("conduit_pumping_m3_s", "Pumping from the conduits", "m3/s", "0", 0, 100,
             "It stops when the store is empty."),
)
TRANSFERS = ParameterTable("Pumping and other basins", "reservoirs", (
    *PUMPING,
    Parameter("outflow_factor", "Outflow factor", "", 1.0, 0, 10,
              "Below 1, the rest of the outflow goes to other basins. Above 1 they add to it, as "
              "a larger recharge area would.", fit=Fit(0.1, 3, "slow")),
    Parameter("epikarst_loss_per_day", "Loss from the epikarst", "1/day", 0.0, 0, 100,
              "Share of the water above the next level that goes to other basins in a day."),
    Parameter("epikarst_loss_level_mm", "Loss starts at", "mm", 100.0, 0, 5000,
              "Level of the epikarst above which it spills to other basins."),
    Parameter("matrix_loss_per_day", "Loss from the matrix", "1/day", 0.0, 0, 100,
              "Share of the store that goes to other basins in a day."),
    Parameter("gain_m3_s", "Gain from other basins", "m3/s", 0.0, 0, 1000,
              "A steady flow into the matrix."),
))
# fmt: on
TABLES = (EPIKARST, LOWER, TRANSFERS)
