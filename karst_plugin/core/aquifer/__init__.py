"""Flow through the karst aquifer."""

AQUIFERS = ("reservoirs", "conduits", "none")  # that a lumped model may have
