"""Lines, locations, places and routes, and the files that describe them."""
