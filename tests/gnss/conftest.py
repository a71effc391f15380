import pytest
from rtk_job import write_geoid


@pytest.fixture(scope="session")
def geoid(tmp_path_factory):
    return write_geoid(tmp_path_factory.mktemp("geoid") / "simulated.gtx")
