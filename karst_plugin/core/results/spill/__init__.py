"""What is written of a spill."""
