"""The table `tacheo_written`: the job's edits, and enough of what was last written to tell the next ones."""

from __future__ import annotations

import json
import marshal
import sqlite3
import zlib
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..files import quoted
from ..geometry.wkb import geopackage_wkb

WRITTEN = "tacheo_written"

# The fields whose values are recorded, since a change to them is input. The others get only a checksum.
EDITABLE = {
    "points": ("point", "code", "x", "y", "z", "label_x", "label_y"),
    "lines": ("code", "kind", "is_breakline"),
    "parcels": ("parcel", "owner", "declared", "label_x", "label_y"),
}


class LayerSchema(NamedTuple):
    name: str
    geometry: str  # the name of that column; empty if there is none
    types: dict[str, str]  # the SQL type of each other column, without the fid


class StoredRow(NamedTuple):
    fid: int
    shape: int  # the checksum of its geometry; 0 if it has none
    computed: int  # the checksum of its computed fields
    cells: tuple[Any, ...]  # its editable fields


def schema_of(database: sqlite3.Connection, name: str) -> LayerSchema | None:
    """None if there is no such table."""
    columns = database.execute("SELECT name, type, pk FROM pragma_table_info(?)", (name,)).fetchall()
    if not columns:
        return None
    found = database.execute("SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ?", (name,))
    geometry = next((column for (column,) in found), "")
    return LayerSchema(
        name, geometry, {column: kind for column, kind, pk in columns if not pk and column != geometry}
    )


def select(database: sqlite3.Connection, schema: LayerSchema, columns: Iterable[str]) -> Iterator[Any]:
    """Each row's fid, its geometry and these columns, which are NULL if the table lacks them."""
    present = {name.lower() for name in (schema.geometry, *schema.types) if name}
    listed = [quoted(name) if name.lower() in present else "NULL" for name in (schema.geometry, *columns)]
    return database.execute(
        " ".join(("SELECT rowid,", ", ".join(listed), "FROM", quoted(schema.name), "ORDER BY 1"))
    )


def stored_rows(database: sqlite3.Connection, schema: LayerSchema, written: Sequence[str]) -> list[StoredRow]:
    """`written` are the columns that Tacheo wrote."""
    editable = EDITABLE.get(schema.name, ())
    end = 2 + len(editable)
    rows = select(database, schema, [*editable, *(name for name in written if name not in editable)])
    # Version 2 of marshal has the same bytes in every Python, and is several times faster than repr.
    return [
        StoredRow(
            row[0], shape_sum(geopackage_wkb(row[1])), zlib.crc32(marshal.dumps(row[end:], 2)), row[2:end]
        )
        for row in rows
    ]


def shape_sum(wkb: bytes | None) -> int:
    return zlib.crc32(wkb or b"")


def write_record(database: sqlite3.Connection, record: dict[str, Any]) -> None:
    database.execute("DROP TABLE IF EXISTS tacheo_written")
    database.execute("CREATE TABLE tacheo_written (fid INTEGER PRIMARY KEY NOT NULL, name TEXT, data BLOB)")
    database.execute("DELETE FROM gpkg_ogr_contents WHERE table_name = ?", (WRITTEN,))
    database.execute(
        "INSERT OR REPLACE INTO gpkg_contents (table_name, data_type, identifier) VALUES (?, ?, ?)",
        (WRITTEN, "attributes", WRITTEN),
    )
    for name, part in record.items():
        text = json.dumps(part, separators=(",", ":"), default=lambda blob: {"@bytes": blob.hex()})
        database.execute(
            "INSERT INTO tacheo_written (name, data) VALUES (?, ?)", (name, zlib.compress(text.encode(), 1))
        )


def read_record(database: sqlite3.Connection) -> dict[str, Any]:
    """Empty if there is none, or if it is damaged."""
    try:
        return {
            name: json.loads(zlib.decompress(data), object_hook=_blob_or_object)
            for name, data in database.execute("SELECT name, data FROM tacheo_written")
        }
    except (sqlite3.OperationalError, zlib.error, TypeError, ValueError):
        return {}


def _blob_or_object(value: dict[str, Any]) -> Any:
    return bytes.fromhex(value["@bytes"]) if list(value) == ["@bytes"] else value
