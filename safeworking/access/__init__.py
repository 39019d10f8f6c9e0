"""Access management: what happens before a train reaches the desk, and after it leaves."""
