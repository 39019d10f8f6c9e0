"""The line console. It draws what the desk says, and decides nothing."""
