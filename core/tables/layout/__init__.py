"""From a file to a Grid: encodings, headers, blocks and wide tables."""
