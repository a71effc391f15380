"""The site plan: a whole survey on one sheet, with the number and the height of every point."""
