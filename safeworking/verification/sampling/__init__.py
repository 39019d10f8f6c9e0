"""Long shifts drawn by Hypothesis, each put to the kernel and to the model."""
