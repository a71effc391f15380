"""The code table, the lines that the codes draw, and the DXF drawing."""
