"""The hydrograph dock."""
