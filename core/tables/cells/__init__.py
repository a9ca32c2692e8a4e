"""One value at a time: numbers, dates, weeks, keys, ranges, and the words of every language."""
