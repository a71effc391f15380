"""The three views of the findings: the log, the report and the layer."""

import re

import numpy as np
from hypothesis import given
from hypothesis import strategies as st
from tacheo.tacheo_plugin.findings import NOWHERE, Choice, FindingKey
from tacheo.tacheo_plugin.layers.findings import findings_table
from tacheo.tacheo_plugin.log import FindingLog
from tacheo.tacheo_plugin.model import Points, Role
from tacheo.tacheo_plugin.progress import Progress
from tacheo.tacheo_plugin.reports.html import findings_section

UNITS = [Choice("gon", "Gon"), Choice("deg", "Degrees")]


def logged(say):
    warnings, remarks = [], []
    log = FindingLog(warnings.append, remarks.append)
    say(Progress(on_finding=log.add))
    log.close()
    log.close()
    return warnings, remarks


def test_the_log_shows_five_of_a_kind_and_counts_the_rest_once():
    def say(progress):
        for i in range(1, 9):
            progress.warn("sight", f"Sight {i}.", subject=f"P{i}", file="a.gsi", line=i)
            progress.info("read", f"File {i}.")
        progress.fault("sight", "A fault is not hidden by the notes of its kind.")

    warnings, remarks = logged(say)
    assert warnings == [
        *(f"a.gsi, line {i}: Sight {i}." for i in range(1, 6)),
        "A fault is not hidden by the notes of its kind.",
        "There are 3 more findings of the kind “sight”. They concern P6; P7; P8.",
    ]
    assert remarks[4:] == ["File 5.", "There are 3 more findings of the kind “read”."]


@given(st.lists(st.sampled_from("abc"), max_size=40))
def test_the_log_shows_or_counts_every_finding(kinds):
    warnings, _ = logged(lambda progress: [progress.warn(kind, "Shown.") for kind in kinds])
    counts = [int(count) for count in re.findall(r"(\d+) more", " ".join(warnings))]
    assert warnings.count("Shown.") + sum(counts) == len(kinds)
    assert 1 not in counts


def test_the_report_puts_faults_first_and_folds_a_long_run():
    progress = Progress()
    progress.info("read", "Remark.")
    for i in range(600):
        progress.warn("sight", f"Sight <{i}>.")
    progress.ask("angle_unit", "Which unit?", UNITS)
    progress.fault("scale", "Wrong scale.")
    page = findings_section(progress.findings)
    order = ["Wrong scale.", "Which unit?", "&lt;4&gt;", "<details>", "595 more", "</details>", "&lt;5&gt;"]
    places = [page.index(text) for text in [*order, "Remark."]]
    assert places == sorted(places)
    assert "&lt;599&gt;" not in page
    assert findings_section([]) == ""


def test_the_layer_has_the_most_important_first_each_at_its_place():
    xyz = np.array([[10, 20, 5], [np.nan] * 3])
    points = Points(["12", "lost"], ["", ""], [Role.DETAIL] * 2, xyz, xyz * np.nan)
    progress = Progress(answers={FindingKey("axes"): "deg"})
    progress.info("read", "On its point.", subject="12")
    progress.ask("axes", "Answered.", UNITS)
    progress.warn("unplaced", "No coordinates.", subject="lost")
    progress.warn("parcel", "Parcel 12 is not point 12.", subject="12", place=NOWHERE)
    progress.ask("angle_unit", "Open.", UNITS, file="a.csv", line=3)
    progress.fault("gap", "At its own place.", subject="12", place=1 + 2j, size=0.25)
    features = list(findings_table(progress.findings, points).features())
    assert [(row["level"], row["kind"], row.geometry().asWkt()) for row in features] == [
        ("fault", "gap", "Point (1 2)"),
        ("question", "angle_unit", ""),
        ("note", "unplaced", ""),
        ("note", "parcel", ""),
        ("question", "axes", ""),
        ("note", "read", "Point (10 20)"),
    ]
    assert [features[1][name] for name in ("file", "line", "choices")] == ["a.csv", 3, "gon deg"]
    assert (features[0]["size"], features[4]["answer"]) == (0.25, "deg")
