"""Writers print the finished document tree. They compute and number nothing of their own."""
