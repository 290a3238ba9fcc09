"""The document model written as MkDocs pages, PDF annexes and open data."""
