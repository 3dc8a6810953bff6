"""The Python functions that library methods call: numerical kernels and drawings."""
