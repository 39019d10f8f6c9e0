"""The clock, the codes, the journal and the kernel, joined."""
