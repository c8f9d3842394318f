"""Flow through the karst aquifer."""
