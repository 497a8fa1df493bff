"""What the works that group a sample share: the series, its screening, checkpoints and figures."""
