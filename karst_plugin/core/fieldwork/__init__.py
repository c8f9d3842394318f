"""The field methods of Coward (1975), and the analysis of a tracer test."""
