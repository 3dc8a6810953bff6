"""The library of calculation methods, with its tables and its kernels."""
