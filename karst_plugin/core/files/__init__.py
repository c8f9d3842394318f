"""Reading and writing series, rasters and GeoPackages."""
