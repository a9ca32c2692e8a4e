"""The saved form of an answer. Only this folder knows a record's keys."""
