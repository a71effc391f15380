"""Hand work stays with its point when another day's file takes that point's name."""

import pytest
from hand_job import vertices, wkt
from job_helpers import JobFolder
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer
from qgis_helpers import rows_of
from rtk_job import gps, rw5, true_xyz


def test_a_drawn_line_and_typed_values_do_not_jump_to_a_later_point_of_the_same_name(provider, tmp_path):
    job, ends = JobFolder(tmp_path / "out"), [complex(*true_xyz(name)[:2]) for name in "45"]
    job.start(job.write("day1.rw5", rw5()), CRS="EPSG:2154")
    layer = QgsVectorLayer(f"{job.path}|layername=lines")
    wall = QgsFeature(layer.fields())
    wall["code"] = "MUR"
    wall.setGeometry(QgsGeometry.fromWkt(wkt("LineString", *ends)))
    assert layer.startEditing() and layer.addFeature(wall) and layer.commitChanges()
    del layer
    job.sql("ALTER TABLE points ADD COLUMN photo TEXT")
    job.sql("UPDATE points SET code = 'ARB', photo = 'oak.jpg' WHERE point = '5'")
    later = job.write("day2.rw5", rw5(gps("5", north=200)))
    for books, answer, name in (([later], None, "5~2"), ([], "first", "5")):
        job.sql("UPDATE findings SET answer = ? WHERE kind = 'occupations_differ'", answer)
        assert "points_renamed" in job.compute(*books)
        assert job.sql("SELECT point, code FROM points WHERE photo = 'oak.jpg'") == [(name, "ARB")]
        (drawn,) = (row for row in rows_of(job.path, "lines") if row["hand_work"])
        assert vertices(drawn) == pytest.approx(ends, abs=1e-3)
