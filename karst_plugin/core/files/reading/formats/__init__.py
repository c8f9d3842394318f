"""The formats of agencies and models, which fix their own columns and units."""

from __future__ import annotations

from ....feedback import Feedback
from ....read_options import Options
from ..columns import Column
from ..delimited import read_table
from ..document import Document
from ..layouts import table_columns
from .basin_sets import camels_flow, camels_forcing, daymet, mopex
from .ghcn import ghcn_daily, ghcn_list
from .noaa import climate_data_online, local_climatological_data
from .swat import swat_2012, swat_plus, swat_table
from .swat_output import refuse_swat_plus_output, swat_output
from .usgs import usgs_rdb

# Each returns None for a file that is not its own.
_OF_TEXT = {
    "GHCN-Daily": ghcn_daily,
    "GHCN-Daily CSV": ghcn_list,
    "MOPEX": mopex,
    "CAMELS streamflow": camels_flow,
    "CAMELS forcing": camels_forcing,
    "SWAT output.sub": swat_output,
    "SWAT+": swat_plus,
    "SWAT 2012": swat_2012,
    "ArcSWAT": swat_table,
    "USGS RDB": usgs_rdb,
}
_OF_TABLES = {
    "NOAA LCD": local_climatological_data,
    "NOAA CDO": climate_data_online,
    "Daymet": daymet,
}


def columns_in(document: Document, options: Options, feedback: Feedback) -> list[Column]:
    refuse_swat_plus_output(document)
    for name, read_text in _OF_TEXT.items():
        if columns := read_text(document, options, feedback):
            return _announced(columns, name, document, feedback)
    table = read_table(document, feedback)
    for name, read in _OF_TABLES.items():
        if columns := read(table, options, feedback):
            return _announced(columns, name, document, feedback)
    return table_columns(table, options, feedback)


def _announced(
    columns: list[Column], name: str, document: Document, feedback: Feedback
) -> list[Column]:
    feedback.info("'{file}' is in the format {format}.", file=document.name, format=name)
    return columns
