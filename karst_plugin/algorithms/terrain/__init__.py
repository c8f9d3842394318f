"""The toolbox group "Terrain"."""
