"""The group Flow analysis."""
