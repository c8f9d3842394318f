"""What a run gives the user: tables, layers, hydrographs and a report."""
