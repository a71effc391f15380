"""What to change in a carnet to undo a mistake."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

from ...angles import GON, wrap
from ...corrections import Correction, booked_name, row_key
from ...geodesy.polar import is_face_2
from ...model import Mark, Observation
from ..adjustment.solution import Quantity
from .mistakes import Cause, Edit, Mistake, Row, Slip

_Row = TypeVar("_Row", Observation, Mark)


def edits_for(cause: Cause) -> list[Edit]:
    mistake = cause.mistake
    if cause.moved_by:
        mark = mistake.first
        return [
            Edit(mark, axis, round(getattr(mark, axis) + by, 3)) for axis, by in zip("xyz", cause.moved_by)
        ]
    if mistake.slip is Slip.EXCHANGE:
        pairs = zip(mistake.rows, mistake.rows[::-1])
        edits = [Edit(mark, axis, getattr(other, axis)) for mark, other in pairs for axis in "xyz"]
    else:
        edits = [Edit(row, field, new) for row in mistake.rows for field, new in _changes(mistake, row)]
    return [edit for edit in edits if getattr(edit.row, edit.field) != edit.new]


def _changes(mistake: Mistake, row: Any) -> Iterator[tuple[str, Any]]:
    slip, size = mistake.slip, mistake.size
    if slip in (Slip.INSTRUMENT_HEIGHT, Slip.TARGET_HEIGHT):
        field = "hi" if slip is Slip.INSTRUMENT_HEIGHT else "ht"
        if getattr(row, field) is not None:
            yield field, round(getattr(row, field) - round(size, 3), 4)
    elif slip is Slip.CIRCLE:
        yield "hz", float(wrap(row.hz - round(size / GON, 4) * GON))
    elif slip in (Slip.PRISM, Slip.SCALE):
        for field, length in (("sd", row.sd), ("hd", row.hd)):
            if length:
                yield (
                    field,
                    max(round(length - (size * length if slip is Slip.SCALE else round(size, 3)), 4), 0.0),
                )
    elif slip is Slip.STATION_NAME:
        yield "station", mistake.name or new_station(mistake)
    elif slip is Slip.TARGET_NAME:
        yield "target", mistake.name
    elif slip is Slip.CONTROL_HEIGHT and row.x is not None:
        yield "z", None
    elif slip is Slip.READING and (fields := _fields_alone(mistake.quantity, row)):
        yield from ((field, None) for field in fields)
    else:
        yield "use", False


def new_station(mistake: Mistake) -> str:
    return f"{booked_name(mistake.first.station)}_{mistake.first.line}"


def _fields_alone(quantity: Quantity, row: Observation) -> tuple[str, ...]:
    """The fields of a wrong reading, if the rest of its row is of use without them."""
    has_length = bool(row.sd or row.hd)
    if row.wires or row.stadia or row.along or row.across or row.centre_hd:
        return ()
    if quantity is Quantity.DIRECTION and has_length:
        return ("hz",)
    if quantity in (Quantity.DISTANCE, Quantity.SLOPE_DISTANCE) and row.hz is not None:
        return ("sd", "hd")
    if quantity is Quantity.ZENITH and row.hz is not None and not is_face_2(row.v):
        return ("v",)  # In face 2 it is needed to tell the face.
    return ()


def corrections_of(edits: Iterable[Edit]) -> tuple[Correction, ...]:
    def booked(row: Row, field: str) -> Any:
        return booked_name(getattr(row, field)) if field in ("station", "target") else getattr(row, field)

    return tuple(Correction(row_key(row), field, booked(row, field), new) for row, field, new in edits)


def edited(rows: Sequence[_Row], edits: Sequence[Edit]) -> list[_Row]:
    changes: dict[Hashable, dict[str, Any]] = defaultdict(dict)
    for row, field, new in edits:
        changes[_identity(row)][field] = new
    lines = {edit.row.line for edit in edits}
    return [row._replace(**changes.get(_identity(row), {})) if row.line in lines else row for row in rows]


def _identity(row: Row) -> Hashable:
    """What the computation leaves as it was read. The rows of a layer may have no file or line."""
    if isinstance(row, Mark):
        return booked_name(row.name), row.file, row.line
    return row._replace(station=booked_name(row.station), target=booked_name(row.target))
