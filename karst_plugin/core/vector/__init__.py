"""Vector layers, held as GeoDataFrames.

A layer's index is its feature id, and `attrs["name"]` is what the user calls it.
"""
