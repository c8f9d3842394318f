"""Checks that run inside desktop QGIS. Each is given a folder with the examples."""
