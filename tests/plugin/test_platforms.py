"""What differs where users have the plugin: libraries, network shares, Windows and QGIS versions."""

import ast
import gc
import os
import sqlite3
import stat
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import numpy as np
import pytest
import translations
from qgis.core import Qgis, QgsProcessingContext, QgsProcessingParameterMultipleLayers
from qgis.gui import QgsGui, QgsProcessingGui
from qgis.PyQt import sip
from tacheo.processing._algorithm import FILES_FIELD
from tacheo.processing._files_widget import FilesFieldFactory
from tacheo.tacheo_plugin.files import read_only, sqlite_uri, staging
from tacheo.tacheo_plugin.grouping import lower_quantile
from tacheo.tacheo_plugin.job.record import read_record


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\nas\share\job 1\survey.gpkg"), "file:////nas/share/job%201/survey.gpkg"),
        (PureWindowsPath(r"C:\jobs\survey.gpkg"), "file:///C:/jobs/survey.gpkg"),
        (PurePosixPath("/jobs/é #1?/100%.gpkg"), "file:///jobs/%C3%A9%20%231%3F/100%25.gpkg"),
    ],
)
def test_an_sqlite_uri_names_no_host(path, uri):
    assert sqlite_uri(path) == uri


def test_a_survey_is_read_by_a_path_like_that_of_a_share(tmp_path):
    path = tmp_path / "é #1? 100%.gpkg"
    with closing(sqlite3.connect(path)) as database:
        database.execute("""CREATE TABLE tacheo AS SELECT 'settings' AS key, '{"SCALE": 500}' AS value""")
    shared = Path(f"/{path}")  # Linux takes the two slashes of a share as one.
    assert read_record(shared) == {"settings": '{"SCALE": 500}'}
    with read_only(shared) as database, pytest.raises(sqlite3.OperationalError, match="readonly"):
        database.execute("DROP TABLE tacheo")


def test_the_scratch_folder_is_as_open_as_any_other(tmp_path):
    """On Windows, a folder made for its owner alone passes that on to the results that are written in it."""
    umask = os.umask(0o002)
    try:
        with staging(tmp_path) as scratch, staging(tmp_path) as other:
            assert stat.S_IMODE(scratch.stat().st_mode) & 0o777 == 0o775
            assert scratch != other
    finally:
        os.umask(umask)
    assert list(tmp_path.iterdir()) == []


class NamedByType(QgsProcessingParameterMultipleLayers):
    """Before QGIS 3.40, the registry finds a factory only by the type of the parameter."""

    def type(self):
        return FILES_FIELD


def test_the_registered_field_keeps_files_that_are_not_layers(provider):
    """It is made as QGIS 4.4 makes it: by the registry alone."""
    parameter = provider.algorithm("survey").parameterDefinition("CARNETS")
    if Qgis.QGIS_VERSION_INT < 34000:
        parameter = NamedByType("CARNETS")
    files = ["/job/day 1.gsi", "/job/day2.gsi", "/job/control.csv"]
    registry, factory, context = QgsGui.processingGuiRegistry(), FilesFieldFactory(), QgsProcessingContext()
    assert registry.addParameterWidgetFactory(factory)
    try:
        field = registry.createParameterWidgetWrapper(parameter, QgsProcessingGui.WidgetType.Standard)
        widget = field.createWrappedWidget(context)
        field.setParameterValue(files, context)
        assert field.parameterValue() == files
        changes = []
        field.widgetValueHasChanged.connect(lambda changed: changes.append(changed.parameterValue()))
        gc.collect()
        widget.setFilePath("/job/day3.gsi")
        assert changes[-1] == ["/job/day3.gsi"]
        sip.delete(field)
        widget.setFilePath("/job/day4.gsi")
        assert changes[-1] == ["/job/day3.gsi"]
    finally:
        registry.removeParameterWidgetFactory(factory)


@pytest.mark.parametrize(("share", "value"), [(0, 10), (0.5, 20), (0.75, 30), (0.98, 30), (1, 40)])
def test_the_lower_quantile_is_one_of_the_values(share, value):
    assert lower_quantile(np.array([40.0, 10, 30, 20]), share) == value


# The likeliest slips. `make test-oldest` and `make test-newest` find the others.
NOT_IN_EVERY_NUMPY = {
    *("trapezoid", "concat", "vecdot", "astype", "cumulative_sum", "unstack", "atan2", "pow"),
    *("trapz", "in1d", "row_stack", "float_", "complex_", "NaN", "Inf", "product", "bool", "int", "float"),
}
NOT_IN_OLD_SCIPY = {"coo_array", "csr_array", "csc_array", "diags_array", "eye_array", "block_array"}


def is_not_portable(node):
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "").endswith(("quantile", "percentile")):
        return any(keyword.arg in ("method", "interpolation") for keyword in node.keywords)
    if isinstance(node, ast.Call) and getattr(node.func, "attr", "").startswith("nan"):
        return any(keyword.arg in ("initial", "where") for keyword in node.keywords)
    if isinstance(node, ast.Attribute):
        is_numpy = getattr(node.value, "id", "") == "np"
        return node.attr in NOT_IN_OLD_SCIPY or (is_numpy and node.attr in NOT_IN_EVERY_NUMPY)
    if isinstance(node, ast.ImportFrom):
        names = {alias.name for alias in node.names}
        is_shapely_2 = node.module == "shapely" and not names <= {"affinity", "ops", "validation", "wkb"}
        return is_shapely_2 or "make_valid" in names or names & NOT_IN_OLD_SCIPY
    return False


def test_the_source_keeps_to_what_old_and_new_libraries_share():
    found = [
        f"{path.name}:{node.lineno}"
        for path in translations.source_files()
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if is_not_portable(node)
    ]
    assert found == []
