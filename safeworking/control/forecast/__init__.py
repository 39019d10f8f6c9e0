"""Working out who will wait where."""
