"""The safety claims as tests of a state or a step. They restate the rules, and borrow none from the kernel."""
