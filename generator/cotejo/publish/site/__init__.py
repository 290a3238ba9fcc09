"""The document model written as Markdown pages, and those pages built by MkDocs."""
