"""The checks of the field work, the tolerances, and the inspection of a finished survey."""
