"""Rain and evaporation over areas."""
