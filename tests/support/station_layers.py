"""Observations and control as the layers that the algorithms take."""

from qgis.core import QgsVectorLayer
from qgis_helpers import make_layer
from tacheo.tacheo_plugin.layers.carnet import observations_table


def sights_layer(rows):
    table = observations_table(rows)
    layer = QgsVectorLayer("NoGeometry", "observations", "memory")
    layer.dataProvider().addAttributes(table.fields().toList())
    layer.updateFields()
    assert layer.dataProvider().addFeatures(list(table.features()))[0]
    return layer


def control_layer(marks, crs=""):
    fields = "field=point:string&field=x:double&field=y:double&field=z:double"
    rows = [(f"Point ({mark.x} {mark.y})" if crs else None, *mark[:4]) for mark in marks]
    return make_layer(f"Point?crs={crs}&{fields}" if crs else f"NoGeometry?{fields}", rows)
