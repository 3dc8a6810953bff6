"""The typed document tree, and everything that builds, numbers and measures it."""
