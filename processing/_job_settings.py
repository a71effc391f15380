"""The parameters of a run that goes on with a job: the stored settings fill in what is not given."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..tacheo_plugin.i18n import tr
from ..tacheo_plugin.job.record import TABLE_PARAMETERS
from ..tacheo_plugin.job.session import JobSession
from ._carnet_inputs import READ_OPTIONS, read_options
from ._run import Run

# A dialog and a model send every parameter, touched or not. A script and the command send those they name.
_SENT_BY_A_FORM = {*READ_OPTIONS, "INSTRUMENT", "VARIANCE", "SMOOTH"}


def with_stored(run: Run, session: JobSession) -> dict[str, Any]:
    """An optional parameter that is given empty is cleared, except the CRS."""
    parameters = dict(run.parameters)
    if session.summary is None or session.job is None:
        return parameters
    for name, value in session.summary.settings.items():
        definition = run.algorithm.parameterDefinition(name)
        if definition is None or value is None or _is_given(run, name):
            continue
        parameters[name] = str(session.job.parent / value) if definition.type() == "file" else value
    return parameters


def settings_to_store(run: Run, folder: Path) -> dict[str, Any]:
    """A file inside the job's folder is named from there, so that it moves with it."""
    settings = {name: value for name, value in run.settings().items() if name not in TABLE_PARAMETERS}
    for definition in run.algorithm.parameterDefinitions():
        if definition.type() == "file" and (name := run.get("File", definition.name())):
            path = Path(os.path.abspath(name))
            settings[definition.name()] = (
                path.relative_to(folder).as_posix() if folder in path.parents else str(path)
            )
    return settings


def options_given(given: Run, run: Run, names: Any = READ_OPTIONS) -> dict[str, Any]:
    """The fields of `ReadOptions` that `given` sets. `run` is the same with the stored settings."""
    options = read_options(run)
    return {
        READ_OPTIONS[name]: getattr(options, READ_OPTIONS[name]) for name in names if _is_given(given, name)
    }


def options_for_held_books(given: Run, run: Run, stored: Mapping[str, Any]) -> dict[str, Any]:
    """What a form sends counts only if it was surely chosen: a wrong unit would spoil every reading."""
    if not _is_form(given):
        return options_given(given, run)
    changed = [name for name in READ_OPTIONS if run.get("Enum", name) != stored.get(name, 0)]
    if any(run.get("Enum", name) == 0 for name in changed):
        message = tr(
            "The job's field books keep the units and axes that they were read with. To read one with the "
            "default ones, give it again among the carnets."
        )
        run.progress.info("options_kept", message)
    return options_given(given, run, [name for name in changed if run.get("Enum", name)])


def report_changes(run: Run, stored: Mapping[str, Any], settings: Mapping[str, Any], given: Run) -> None:
    """A form that was not filled from the job puts its settings back to their defaults: that is a warning."""
    changes, is_reset = [], False
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        old, new = stored.get(name, definition.defaultValue()), settings.get(name)
        if (
            old != new
            and name not in ("ATLAS", "PLAN", *TABLE_PARAMETERS)
            and (name in stored or name in settings)
        ):
            changes.append(f"{definition.description()}: {_text(definition, old)} → {_text(definition, new)}")
            is_reset |= new == definition.defaultValue()
    message = tr(
        "Settings that differ from the job's, and now replace them: {changes}.", changes="; ".join(changes)
    )
    if is_reset and _is_form(given):
        run.progress.warn("settings_changed", message)
    elif changes:
        run.progress.info("settings_changed", message)


def _is_form(run: Run) -> bool:
    return run.parameters.keys() >= _SENT_BY_A_FORM


def _is_given(run: Run, name: str) -> bool:
    if name == "CRS":
        return bool(run.get("Crs", name).isValid())
    is_empty = run.parameters.get(name) in (None, "")
    return name in run.parameters and not (
        is_empty and run.algorithm.parameterDefinition(name).defaultValue() is not None
    )


def _text(definition: Any, value: Any) -> str:
    if definition.type() == "enum" and value in range(len(definition.options())):
        return str(definition.options()[value])
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return "–" if value is None else f"{value:g}" if isinstance(value, float) else str(value)[:60]
