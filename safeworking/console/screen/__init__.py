"""The full-screen desk. Like the line console, it draws what the desk says and decides nothing."""
