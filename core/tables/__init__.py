"""Reading tables as people save them. A reading is right, or it is refused with the way out."""
