"""What is clicked: the menu, the manual and the calculator's functions; and QGIS without its window."""
