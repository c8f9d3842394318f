"""Describing and comparing flow records."""
