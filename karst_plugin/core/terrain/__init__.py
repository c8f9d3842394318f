"""From a DEM to flow directions, depressions, subbasins and reaches."""
