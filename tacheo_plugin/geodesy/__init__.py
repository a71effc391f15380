"""The earth and the grid that a survey is computed on."""
