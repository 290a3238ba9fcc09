"""One document model, built from audits, for both the site and the annexes."""
