"""Evidence that the kernel keeps its safety claims. Nothing here is reachable from a live desk."""
