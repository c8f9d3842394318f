"""The toolbox group "Groundwater"."""
