"""Compiling kernels on first use, and keeping the result."""
