"""Carrying a dissolved substance on the flows of a run. Nothing here moves any water."""
