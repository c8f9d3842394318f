"""From a file of any kind to columns of readings. `series_file.py` is the way in."""
