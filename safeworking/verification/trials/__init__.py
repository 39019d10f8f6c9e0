"""Unscripted trials: a drawn railway, a drawn shift, and a world that knows where everything really is."""
