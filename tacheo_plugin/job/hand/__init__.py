"""Edits to a job's result layers, taken as input. docs/reference/hand-work.md gives the rules."""
