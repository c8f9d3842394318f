"""Edits to a model, and the links and areas that follow from them."""
