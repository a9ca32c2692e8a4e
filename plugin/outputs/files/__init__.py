"""Writing files whole or not at all, and bringing saved runs back."""
