"""pyproj as the desktop meets it. A crash must not take the tests with it, so these run in a new process."""

from pathlib import Path

from new_qgis import in_new_qgis

ROOT = Path(__file__).parents[2]

TASKS = """
import numpy as np
from tacheo.tacheo_plugin.geodesy.earth import Earth

class Scale(QgsProcessingAlgorithm):
    def name(self): return "scale"
    def displayName(self): return "scale"
    def createInstance(self): return Scale()
    def initAlgorithm(self, configuration=None): pass
    def processAlgorithm(self, parameters, context, feedback):
        earth = Earth(parameters["CRS"])
        start = np.array([[500_000.0, 5_000_000.0]])
        result.append(round(float(earth.to_grid(start, start + [0, 100])[0][0]), 7))
        return {}

result, algorithm = [], Scale()
for zone in range(1, 13):
    context, feedback = QgsProcessingContext(), QgsProcessingFeedback()
    wkt = QgsCoordinateReferenceSystem(f"EPSG:{32600 + zone}").toWkt()
    task = QgsProcessingAlgRunnerTask(algorithm, {"CRS": wkt}, context, feedback)
    QgsApplication.taskManager().addTask(task)
    while QgsApplication.taskManager().count():
        application.processEvents()
"""

NO_DATA_FOLDER = """
import warnings
warnings.simplefilter("error", UserWarning)
os.environ["PATH"] = ""
for name in ("PROJ_DATA", "PROJ_LIB"):
    os.environ.pop(name, None)
import numpy as np
from tacheo.tacheo_plugin.layers.crs import earth_of
earth = earth_of(QgsCoordinateReferenceSystem("EPSG:2154"))
result = [round(float(value[0]), 7) for value in earth.lon_lat(np.array([700e3]), np.array([6600e3]))]
"""


def test_the_toolbox_can_use_a_crs_again_and_again_from_its_pool_threads(tmp_path):
    assert in_new_qgis(TASKS, tmp_path, with_tacheo=True) == [0.9996] * 12


def test_pyproj_works_where_it_does_not_find_its_own_data(tmp_path):
    assert in_new_qgis(NO_DATA_FOLDER, tmp_path, with_tacheo=True) == [3, 46.5]


def test_only_one_module_imports_pyproj():
    sources = [*ROOT.glob("*.py"), *ROOT.glob("processing/*.py"), *ROOT.glob("tacheo_plugin/**/*.py")]
    texts = {path.name + " in " + path.parent.name: path.read_text("utf-8") for path in sources}
    users = [name for name, text in texts.items() if "import pyproj" in text or "from pyproj" in text]
    assert users == ["proj.py in geodesy"]
