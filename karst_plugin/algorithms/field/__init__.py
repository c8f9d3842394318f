"""The group Field work."""
