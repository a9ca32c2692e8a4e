"""The page where results are read, and its table and charts."""
