"""False alarms, power and the papers' tables."""
