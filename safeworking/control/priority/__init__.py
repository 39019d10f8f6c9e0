"""Which of two trains goes first, under each network's rules."""
