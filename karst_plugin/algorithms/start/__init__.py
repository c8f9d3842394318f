"""The toolbox group "Start"."""
