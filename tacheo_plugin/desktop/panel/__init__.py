"""The job panel, docked beside the map: the verdict, the findings, the field book and the job's tasks."""
