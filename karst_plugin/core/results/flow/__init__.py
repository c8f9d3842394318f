"""The pages of the flow analyses. Each function also returns its algorithm's outputs."""
