"""From layers, tables and links to plain data."""
