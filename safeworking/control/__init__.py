"""Train control: what to do next. It only advises, and never grants or frees track."""
