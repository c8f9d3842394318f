"""What users read in place of the names of pathways, stores, fluxes, quantities and fields."""

from __future__ import annotations

from .messages import Message

_TITLES = {
    "swallets": Message("Swallets"),
    "sinkholes": Message("Sinkholes"),
    "epikarst": Message("Epikarst"),
    "vadose": Message("Vadose zone"),
    "vadose_seepage": Message("Vadose seepage"),
    "perched": Message("Perched aquifer"),
    "fractures": Message("Fractures"),
    "stored_in_fractures": Message("Stored in fractures"),
    "matrix": Message("Matrix"),
    "matrix_via_fractures": Message("Matrix, via fractures"),
    "conduits": Message("Conduits"),
    "initial": Message("Present at the start"),
    "backflow": Message("Backflow at springs"),
    "spring_backflow": Message("Backflow at springs"),
    "runoff": Message("Runoff"),
    "interflow": Message("Interflow"),
    "baseflow": Message("Baseflow"),
    "hillside_springs": Message("Hillside springs"),
    "swallet_reversal": Message("Swallet reversal"),
    "epikarst_overflow": Message("Epikarst overflow"),
    "springs": Message("Springs"),
    "streams": Message("Streams"),
    "wells": Message("Wells"),
    "decay": Message("Decay"),
    "snow": Message("Snow"),
    "soil": Message("Soil"),
    "channel": Message("Channel"),
    "groundwater": Message("Groundwater outside the karst"),
    "precipitation": Message("Precipitation"),
    "evaporation": Message("Evaporation"),
    "deep_loss": Message("Deep loss"),
    "to_other_basins": Message("Runoff, sinks and losses to other basins"),
    "from_other_basins": Message("Gain from other basins"),
    "external_supply": Message("Water from the external model"),
    "upstream_inflow": Message("Inflow from upstream"),
    "epikarst_store": Message("Epikarst store"),
    "matrix_store": Message("Matrix store"),
    "conduit_store": Message("Conduit store"),
    "storage_change": Message("Storage change"),
    "id": Message("Id"),
    "name": Message("Name"),
    "description": Message("Description"),
    "note": Message("Note"),
    "kind": Message("Kind"),
    "reach": Message("Reach"),
    "downstream": Message("Next reach downstream"),
    "cell": Message("Cell"),
    "node": Message("Node"),
    "from_node": Message("From node"),
    "to_node": Message("To node"),
    "spring": Message("Spring"),
    "reservoir": Message("Reservoir"),
    "subbasin": Message("Subbasin"),
    "sinkhole": Message("Sinkhole"),
    "overflow_reach": Message("Reach that takes the overflow"),
    "overflow_sinkhole": Message("Sinkhole that takes the overflow"),
}
# Inside a sentence.
_QUANTITIES = {
    "precipitation": Message("precipitation"),
    "evaporation": Message("evaporation"),
    "temperature": Message("temperature"),
    "discharge": Message("discharge"),
    "level": Message("level"),
    "runoff": Message("runoff"),
    "interflow": Message("interflow"),
    "percolation": Message("percolation"),
    "humidity": Message("relative humidity"),
    "wind": Message("wind speed"),
    "radiation": Message("solar radiation"),
    "sunshine": Message("sunshine"),
    "cloud_cover": Message("cloud cover"),
    "pressure": Message("air pressure"),
    "vapour_pressure": Message("vapour pressure"),
    "dew_point": Message("dew point"),
    "water_temperature": Message("water temperature"),
    "pan_evaporation": Message("pan evaporation"),
    "concentration": Message("concentration"),
    "conductivity": Message("conductivity"),
}


def title_of(name: str) -> Message:
    return _TITLES[name]


def quantity_word(name: str) -> Message:
    return _QUANTITIES[name]
