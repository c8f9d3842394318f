"""The karst aquifer: laying it out on the map, and the flow through it."""
