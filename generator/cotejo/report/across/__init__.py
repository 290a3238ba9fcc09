"""What the pages that span all cases say. Each module works from the cases' summaries."""
