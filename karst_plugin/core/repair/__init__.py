"""From readings at any times to a series on regular steps."""
