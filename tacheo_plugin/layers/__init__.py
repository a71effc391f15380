"""Results to and from QGIS layers and the GeoPackage, and their CRSs."""
