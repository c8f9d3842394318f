"""What the user sees on the map."""
