"""A compiler of engineering explanatory notes."""
