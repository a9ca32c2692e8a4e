"""Each setting, declared once. Processing's parameter, the panel's control and the check in Python are made from it.

Users' saved models hold the names, defaults and positions of choices: add to them, never rename or reorder.
"""
