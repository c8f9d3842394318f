"""Flow in stream reaches."""
