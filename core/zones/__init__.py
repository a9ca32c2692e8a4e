"""The likelihood, tables of zones, and the searches among them."""
