"""The toolbox group "Weather"."""
