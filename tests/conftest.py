import gc
import os
import runpy
import sys
from importlib import metadata
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
TESTS = Path(__file__).parent
runpy.run_path(str(TESTS.parent / "scripts" / "checkout.py"))["load_tacheo"]()
sys.path += [str(TESTS / "support"), str(TESTS.parent / "scripts")]

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=50,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


def pytest_report_header():
    return ", ".join(f"{name} {metadata.version(name)}" for name in ("numpy", "scipy", "shapely", "pyproj"))


@pytest.fixture(scope="session", autouse=True)
def _collect_before_qgis_exits(qgis_app):
    """A layer or a project that Python frees after QGIS has exited crashes the process."""
    yield
    gc.collect()


@pytest.fixture(scope="session")
def provider(qgis_app):
    from tacheo.processing.provider import TacheoProvider
    from tacheo.tacheo_plugin.desktop.headless import start_processing

    start_processing()
    provider = TacheoProvider()
    qgis_app.processingRegistry().addProvider(provider)
    return provider


@pytest.fixture(scope="session")
def run(provider):
    """`run("contours", INPUT=layer)` is `processing.run`; the results gain the log under "log"."""
    import processing
    from qgis_helpers import Log

    def run(algorithm, feedback=None, **parameters):
        feedback = feedback or Log()
        if algorithm == "survey":
            parameters.setdefault("PLAN", False)  # Printing is slow, and has its own tests.
        results = processing.run(f"tacheo:{algorithm}", parameters, feedback=feedback)
        return {**results, "log": feedback}

    return run


@pytest.fixture
def traverse_job(provider, tmp_path):
    from job_helpers import traverse_in

    return traverse_in(tmp_path / "out")


@pytest.fixture(scope="session")
def corpus():
    """The folder of other people's real files, which are not part of the project."""
    if not os.environ.get("TACHEO_CORPUS"):
        pytest.skip("TACHEO_CORPUS is not set")
    return Path(os.environ["TACHEO_CORPUS"])
