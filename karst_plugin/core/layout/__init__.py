"""Laying the aquifer out on the map: conduits, cells, and the features that feed them."""
