"""Who a job is for, and who did it. Reports and plans print these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple


class JobReferences(NamedTuple):
    """Each is the setting of the same name in capitals, and may be empty."""

    commune: str = ""
    reference: str = ""
    client: str = ""
    firm: str = ""
    surveyor: str = ""

    @staticmethod
    def among(settings: Mapping[str, Any]) -> JobReferences:
        values = (settings.get(name.upper()) or "" for name in JobReferences._fields)
        return JobReferences(*(str(value).strip() for value in values))
