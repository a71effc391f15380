import copy
import shutil

import pytest
from hand_job import HandJob

_FIRST = []


@pytest.fixture
def job(run, tmp_path, tmp_path_factory):
    """A copy of a job that is computed only once."""
    if not _FIRST:
        _FIRST.append(HandJob(run, tmp_path_factory.mktemp("job")))
    job = copy.copy(_FIRST[0])
    job.path = shutil.copytree(job.path.parent, tmp_path / "out") / job.path.name
    return job
