"""Fitting parameters to observations, and how much each one matters."""
