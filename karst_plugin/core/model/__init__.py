"""The model: its tables, its file, its checks and its run."""
