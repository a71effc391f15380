"""The columns of the carnet's tables, in the surveyor's words."""

from __future__ import annotations

from ..i18n import later

HEADINGS = {
    "station": later("Station"),
    "target": later("Target"),
    "use": later("Used"),
    "setup": later("Set-up"),
    "hi": later("Instrument height (m)"),
    "ht": later("Target height (m)"),
    "hz": later("Circle reading"),
    "v": later("Zenith angle"),
    "sd": later("Slope distance (m)"),
    "hd": later("Horizontal distance (m)"),
    "code": later("Code"),
    "angle_unit": later("Angle unit"),
    "stadia": later("Stadia distance (m)"),
    "wires": later("Staff readings"),
    "azimuth": later("Azimuth"),
    "backsight": later("Backsight"),
    "angle": later("Angle"),
    "orientation": later("Orientation"),
    "along": later("Offset along (m)"),
    "across": later("Offset across (m)"),
    "up": later("Offset up (m)"),
    "dz": later("Height difference (m)"),
    "rb": later("Back reading (m)"),
    "rf": later("Fore reading (m)"),
    "rz": later("Intermediate reading (m)"),
    "point": later("Point"),
    "role": later("Role"),
    "role_z": later("Role of the height"),
    "latitude": later("Latitude"),
    "longitude": later("Longitude"),
    "ellipsoidal": later("Ellipsoidal height (m)"),
    "antenna": later("Antenna height (m)"),
    "file": later("File"),
    "line": later("Line of the file"),
}
