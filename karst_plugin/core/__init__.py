"""Hydrology with no QGIS and no Qt, so that it also runs in scripts and on cluster workers."""
