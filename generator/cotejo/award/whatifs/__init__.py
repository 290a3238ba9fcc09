"""What-ifs: the tender solved again with one thing changed."""
