"""Editing one parameter of many features."""
