"""Whole GeoPackages to and from data frames.

This speaks SQLite itself. geopandas writes through fiona or pyogrio, depending on its version,
and the two disagree on empty layers, tables without geometry and integer fields with NULLs.
"""

from __future__ import annotations

import os
import sqlite3
import struct
from collections.abc import Mapping
from contextlib import closing
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pyproj import CRS
from pyproj.exceptions import CRSError
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ..messages import InputError, translated
from ..vector.shapes import Layer, new_layer

MOST_FIELDS = 1990  # SQLite takes 2,000
_VALUES_AT_ONCE = 999
_CUSTOM_SRS = 100000
_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_DAMAGE = (CRSError, LookupError, ValueError, TypeError, AttributeError)
_TABLE_NAMES = """
SELECT table_name FROM gpkg_contents JOIN sqlite_master ON name = table_name AND type = 'table'
"""
_HAS_FEATURES = "SELECT 1 FROM gpkg_contents WHERE table_name = ? AND data_type = 'features'"
_SCHEMA = """
PRAGMA journal_mode = OFF;
PRAGMA synchronous = OFF;
PRAGMA application_id = 1196444487;
PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (
    srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
INSERT INTO gpkg_spatial_ref_sys VALUES
    ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
    ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL);
CREATE TABLE gpkg_contents (
    table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '',
    last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
    srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (
    table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name),
    column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
    z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
"""
_COMMENT_SCHEMA = """
CREATE TABLE gpkg_extensions (
    table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name));
CREATE TABLE gpkg_data_columns (
    table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, description TEXT,
    mime_type TEXT, constraint_name TEXT, PRIMARY KEY (table_name, column_name),
    UNIQUE (table_name, name));
CREATE TABLE gpkg_data_column_constraints (
    constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC,
    min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
    UNIQUE (constraint_name, constraint_type, value));
INSERT INTO gpkg_extensions
    SELECT name, NULL, 'gpkg_schema', 'http://www.geopackage.org/spec121/#extension_schema',
        'read-write'
    FROM sqlite_master WHERE type = 'table' AND name LIKE 'gpkg_data_column%';
"""


def write_geopackage(
    path: Path,
    tables: Mapping[str, pd.DataFrame],
    geometry_types: Mapping[str, str],
    styles: Mapping[str, str] | None = None,
    comments: Mapping[tuple[str, str], str] | None = None,
) -> None:
    """Write a new file. `styles` holds the QML that QGIS applies when it opens a layer.

    `comments` describes fields, by table and field. Recent QGIS shows them as tooltips.
    """
    with closing(sqlite3.connect(path)) as database:
        database.executescript(_SCHEMA)
        _register_crs(database, CRS.from_epsg(4326))
        for name, table in tables.items():
            _write_table(database, name, table, geometry_types.get(name))
        if styles:
            used = {name: qml for name, qml in styles.items() if name in tables}
            _write_table(database, "layer_styles", _style_table(used, geometry_types), None)
        if comments:
            database.executescript(_COMMENT_SCHEMA)
            database.executemany(
                "INSERT INTO gpkg_data_columns (table_name, column_name, description) "
                "VALUES (?, ?, ?)",
                [(*field, comment) for field, comment in comments.items()],
            )
        database.commit()


def read_geopackage(path: Path, names: list[str]) -> dict[str, pd.DataFrame]:
    """Those of the named tables that the file has, indexed by feature id."""
    if not os.path.isfile(path):  # noqa: PTH113 (Path's own fails on an overlong name)
        raise InputError("There is no file '{file}'. Check its name.", file=path)
    try:
        # Not read-only mode, which would leave journal files behind.
        with closing(sqlite3.connect(path)) as database:
            database.executescript("PRAGMA query_only = ON; BEGIN")  # all of one moment
            present = {row[0] for row in database.execute(_TABLE_NAMES)}
            return {name: _read_table(database, name) for name in names if name in present}
    except (sqlite3.Error, *_DAMAGE) as error:
        raise InputError(
            "'{file}' cannot be read as a GeoPackage: {reason}. Choose another file.",
            file=path,
            reason=error,
        ) from error


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _write_table(
    database: sqlite3.Connection, name: str, table: pd.DataFrame, geometry_type: str | None
) -> None:
    if table.shape[1] > MOST_FIELDS:
        raise InputError(
            "The table '{layer}' would have {count:,} fields, and a GeoPackage takes {most:,}. "
            "Use fewer sites.",
            layer=name,
            count=table.shape[1],
            most=MOST_FIELDS,
        )
    fields = {
        _quoted(column): _column(table[column])
        for column in table.columns
        if not (geometry_type and column == "geometry")
    }
    kind, srs, bounds = "attributes", None, [None] * 4
    if geometry_type:
        kind, srs = "features", _register_crs(database, table.crs)
        blobs, bounds = _encoded(table, srs)
        fields = {"geom": (geometry_type.upper(), blobs), **fields}
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, min_x, min_y, max_x, "
        "max_y, srs_id) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        (name, kind, name, *bounds, srs),
    )
    if geometry_type:
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)",
            (name, geometry_type.upper(), srs),
        )
    declared = ", ".join(f"{field} {sql_type}" for field, (sql_type, _) in fields.items())
    database.execute(
        f"CREATE TABLE {_quoted(name)} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {declared})"
    )
    _insert(database, name, [values for _, values in fields.values()])


def _insert(database: sqlite3.Connection, name: str, columns: list[list[Any]]) -> None:
    """Many rows to a statement, since each statement also updates the counter of feature ids."""
    values = list(chain.from_iterable(zip(*columns)))
    width = len(columns)
    row = f"(NULL{', ?' * width})"
    at_once = max(_VALUES_AT_ONCE // width, 1) * width
    for first in range(0, len(values), at_once):
        some = values[first : first + at_once]
        rows = ", ".join([row] * (len(some) // width))
        database.execute(f"INSERT INTO {_quoted(name)} VALUES {rows}", some)  # noqa: S608  # nosec B608


def _column(column: pd.Series) -> tuple[str, list[Any]]:
    """The SQL type of a column, and its values as SQLite takes them. It stores NaN as NULL."""
    if column.dtype.kind == "M":
        return "DATETIME", _stamps(column)
    if len(column) and isinstance(column.iloc[0], bytes):
        return "BLOB", column.tolist()
    sql_type = {"b": "BOOLEAN", "i": "INTEGER", "u": "INTEGER", "f": "REAL"}.get(column.dtype.kind)
    if sql_type is None:
        return "TEXT", [
            None if null else str(one) for one, null in zip(column.tolist(), column.isna())
        ]
    if isinstance(column.dtype, np.dtype):
        return sql_type, column.tolist()
    return sql_type, column.to_numpy(object, na_value=None).tolist()


def _stamps(column: pd.Series) -> list[str | None]:
    """A temporal layer repeats each time for every feature."""
    rows, times = pd.factorize(column)
    texts = [*np.datetime_as_string(times.to_numpy(), "ms", "UTC").tolist(), None]
    return [texts[row] for row in rows.tolist()]


def _encoded(layer: Layer, srs: int) -> tuple[list[bytes | None], list[Any]]:
    """Each shape as a blob, and the bounds of all. A temporal layer repeats the same few."""
    header = struct.pack("<2sBBi", b"GP", 0, 1, srs)
    shapes = np.asarray(layer.geometry.array)
    distinct = {key: one for key, one in dict(zip(map(id, shapes), shapes)).items() if one}
    blobs = {key: header + wkb.dumps(one, output_dimension=2) for key, one in distinct.items()}
    bounds = new_layer(distinct.values(), None).total_bounds.tolist() if distinct else [None] * 4
    return [blobs.get(id(shape)) for shape in shapes], bounds


def _register_crs(database: sqlite3.Connection, crs: CRS) -> int:
    code = crs.to_epsg(min_confidence=90)
    srs = code or _CUSTOM_SRS
    definition = (CRS.from_epsg(code) if code else crs).to_wkt("WKT1_GDAL") or crs.to_wkt()
    database.execute(
        "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
        (crs.name, srs, "EPSG" if code else "NONE", srs, definition),
    )
    return srs


def _style_table(styles: Mapping[str, str], geometry_types: Mapping[str, str]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "f_table_catalog": "",
            "f_table_schema": "",
            "f_table_name": list(styles),
            "f_geometry_column": ["geom" if geometry_types.get(name) else "" for name in styles],
            "styleName": list(styles),
            "styleQML": list(styles.values()),
            "styleSLD": "",
            "useAsDefault": True,
            "description": "",
            "owner": "",
            "ui": "",
            "update_time": pd.Timestamp.now(),
        }
    )


def _read_table(database: sqlite3.Connection, name: str) -> pd.DataFrame:
    columns = database.execute(f"PRAGMA table_info({_quoted(name)})").fetchall()
    rows = database.execute(f"SELECT * FROM {_quoted(name)}").fetchall()  # noqa: S608  # nosec B608
    table = pd.DataFrame.from_records(rows, columns=[column[1] for column in columns])
    keys = [column[1] for column in columns if column[5]]
    table = table.set_index(keys) if keys else table
    spatial = database.execute(
        "SELECT column_name, organization, organization_coordsys_id, definition FROM "
        "gpkg_geometry_columns JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ?",
        (name,),
    ).fetchone()
    if spatial is None and database.execute(_HAS_FEATURES, (name,)).fetchone():
        raise LookupError(translated("the layer '{layer}' has lost its CRS", layer=name))
    if spatial:
        shapes = (_shape(blob, name, feature) for feature, blob in table.pop(spatial[0]).items())
        table = Layer(table, geometry=new_layer(shapes, _crs(*spatial[1:])).geometry.array)
    table.attrs["name"] = name
    return table


def _crs(organization: str, code: int, definition: str) -> CRS | None:
    if organization.upper() == "EPSG":
        return CRS.from_epsg(code)
    return None if definition == "undefined" else CRS.from_wkt(definition)


def _shape(blob: bytes | None, layer: str, feature: int) -> BaseGeometry | None:
    try:
        return wkb.loads(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]) if blob else None
    except (ShapelyError, NotImplementedError, *_DAMAGE) as error:
        raise InputError(
            "Feature {feature} of '{layer}' has a shape that is damaged or curved. Draw it again "
            "with straight lines.",
            feature=feature,
            layer=layer,
        ) from error
