"""What the desk knows, as immutable values, and how to find things in it. No rule is decided here."""
