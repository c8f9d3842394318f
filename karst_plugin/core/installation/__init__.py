"""The libraries that the plugin needs: checking them, and getting those that QGIS lacks.

This package and the report builder need nothing outside the standard library.
"""
