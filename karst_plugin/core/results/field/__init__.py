"""The pages of the field methods. Each function also returns its algorithm's outputs."""
