"""The toolbox group "Model"."""
