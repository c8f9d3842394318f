"""The toolbox group "Calibration"."""
