from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsVectorLayer
from tacheo.tacheo_plugin.layers.compat import plain


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says. `text` is all of it."""

    def __init__(self):
        super().__init__()
        self.remarks, self.warnings = [], []

    def pushInfo(self, text):
        self.remarks.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.warnings.append(text)

    @property
    def text(self):
        return "\n".join(self.warnings + self.remarks)


def make_layer(uri, rows):
    """A memory layer: make_layer("Point?crs=EPSG:2154&field=point:string", [("Point (1 2)", "A")])."""
    layer = QgsVectorLayer(uri, "layer", "memory")
    features = []
    for wkt, *attributes in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(attributes)
        if wkt:
            feature.setGeometry(QgsGeometry.fromWkt(wkt))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    return layer


def rows_of(layer, name=None):
    """The features of a layer or a file as dicts, with None for NULL and the geometry under "geometry"."""
    if not isinstance(layer, QgsVectorLayer):
        layer = QgsVectorLayer(f"{layer}|layername={name}" if name else str(layer), "layer", "ogr")
    assert layer.isValid()
    names = layer.fields().names()
    return [
        {**dict(zip(names, map(plain, feature.attributes()))), "geometry": feature.geometry()}
        for feature in layer.getFeatures()
    ]
