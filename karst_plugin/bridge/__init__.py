"""What passes between QGIS and the core: layers, work on a thread, and the user's language."""
