"""The model: its tables, its file, its checks, its run and its results."""
