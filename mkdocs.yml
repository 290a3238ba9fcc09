# `cotejo build` writes the pages to docs/generated; plain `mkdocs serve` works from then on.
site_name: Cotejo
site_url: !ENV [COTEJO_SITE_URL, null]
docs_dir: docs/generated

extra:
  # The language at the site's root. The other one goes under its own code, such as es/.
  root_language: !ENV [COTEJO_ROOT_LANGUAGE, en]

theme:
  name: material
  custom_dir: site_templates/site/theme
  font: false
  favicon: assets/logo.svg
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
    - media: "(prefers-color-scheme: dark)"
      scheme: slate

extra_css:
  - assets/colours.css
  - assets/frame.css
  - assets/blocks.css

extra_javascript:
  - { path: assets/page.js, defer: true }
  - { path: assets/tables.js, defer: true }
  - { path: assets/charts.js, defer: true }

plugins:
  - search:
      lang: [en, es]

hooks:
  - generator/cotejo/publish/site/hooks.py

markdown_extensions:
  - admonition
  - attr_list
  - pymdownx.superfences
  - toc:
      permalink: "#"
      permalink_title: ""
      toc_depth: 3

validation:
  anchors: warn
  unrecognized_links: warn
