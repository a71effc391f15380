"""The parameters that say how a network is computed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsProcessingParameterBoolean, QgsProcessingParameterEnum

from ..tacheo_plugin.angles import GON
from ..tacheo_plugin.geodesy.earth import REFRACTION, Earth
from ..tacheo_plugin.i18n import later, tr
from ..tacheo_plugin.model import Route
from ..tacheo_plugin.network.adjustment.least_squares import AdjustmentSettings, Variance
from ..tacheo_plugin.network.adjustment.weights import PRESETS, Precision
from ..tacheo_plugin.network.polygonation import NetworkSettings
from ._algorithm import TacheoAlgorithm
from ._centrale_options import add_centrale_parameters, centrale_settings
from ._run import Run

# The order of each list of choices is public: scripts give their index.
_METHODS = (later("Least squares"), later("Porro's centrales"))
_VARIANCES = {
    later("A posteriori, but no better than the instrument"): Variance.AUTOMATIC,
    later("A priori"): Variance.A_PRIORI,
    later("A posteriori"): Variance.A_POSTERIORI,
}
# Parameter: its label, the field of `Precision` that it overrides, the size of its unit, and its minimum.
_SIGMAS = {
    "SIGMA_ANGLE": (
        later("Deviation of an angle, if not the instrument's (mgon)"),
        "angle",
        GON / 1000,
        0.001,
    ),
    "SIGMA_DISTANCE": (
        later("Deviation of a distance, if not the instrument's (mm)"),
        "distance",
        0.001,
        0.001,
    ),
    "SIGMA_PPM": (later("Its proportional part, if not the instrument's (ppm)"), "ppm", 1.0, 0.0),
    "SIGMA_CENTRING": (
        later("Deviation of a centring, if not the instrument's (mm)"),
        "centring",
        0.001,
        0.0,
    ),
    "SIGMA_LEVELLING": (
        later("Deviation of 1 km of levelling (mm; 2 if not set)"),
        "levelling",
        0.001,
        0.001,
    ),
    "SIGMA_LEG": (
        later("Deviation of a leg or a vector (mm; by its digits if not set)"),
        "leg",
        0.001,
        0.001,
    ),
}


def add_network_parameters(algorithm: TacheoAlgorithm) -> None:
    for name, label, choices in (
        ("METHOD", tr("Method"), _METHODS),
        ("INSTRUMENT", tr("Instrument"), tuple(preset.name for preset in PRESETS)),
        ("VARIANCE", tr("Scale of the standard deviations"), tuple(_VARIANCES)),
    ):
        parameter = QgsProcessingParameterEnum(name, label, [tr(choice) for choice in choices], False, 0)
        algorithm.add(parameter, advanced=name != "METHOD")
    label = tr("Reject blunders automatically (the report lists them)")
    algorithm.add(QgsProcessingParameterBoolean("REJECT", label, False), advanced=True)
    for name, (label, _, _, minimum) in _SIGMAS.items():
        algorithm.add_number(name, tr(label), None, minimum, 1e6, advanced=True)
    add_centrale_parameters(algorithm)


def add_control_and_refraction(algorithm: TacheoAlgorithm) -> None:
    label = tr("Deviation of control that states none (mm in plan, twice that in height; not set: exact)")
    algorithm.add_number("SIGMA_CONTROL", label, None, 0, 1e6, advanced=True)
    algorithm.add_number("REFRACTION", tr("Coefficient of refraction"), REFRACTION, -10, 10, advanced=True)


def control_sigma(run: Run) -> float | None:
    millimetres = run.number("SIGMA_CONTROL")
    return None if millimetres is None else millimetres / 1000


def with_refraction(earth: Earth, run: Run) -> Earth:
    return replace(earth, refraction=run.get("Double", "REFRACTION"))


def network_settings(run: Run, routes: Sequence[Route] = ()) -> NetworkSettings:
    """`routes` are those found among the carnets."""
    if run.get("Enum", "METHOD") == 1:
        return NetworkSettings(centrales=centrale_settings(run, routes), control_sigma=control_sigma(run))
    precision = PRESETS[run.get("Enum", "INSTRUMENT")]
    for name, (_, field, unit, _) in _SIGMAS.items():
        value = run.number(name)
        if value is not None:
            precision = Precision(**{**vars(precision), field: value * unit})
    variance = list(_VARIANCES.values())[run.get("Enum", "VARIANCE")]
    adjustment = AdjustmentSettings(precision, variance, run.get("Boolean", "REJECT"))
    return NetworkSettings(adjustment, control_sigma=control_sigma(run))
