# The manual as a site: mkdocs build -f .ci/mkdocs.yml
site_name: cyclesystems
docs_dir: ../docs
site_dir: ../site
use_directory_urls: false
strict: true
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn
hooks: [site_pages.py]
theme:
  name: readthedocs
  highlightjs: false
  navigation_depth: 2
extra_css: [site.css]
markdown_extensions:
  - pymdownx.highlight: {noclasses: true}
  - pymdownx.superfences
  - tables
  - toc:
      permalink: true
      # The same anchors as in plain Markdown viewers.
      slugify: !!python/object/apply:pymdownx.slugs.slugify {kwds: {case: lower}}
plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          paths: [../solver]
          options:
            docstring_options: {warnings: false}
            extensions: [site_examples.py]
            filters: ["!^_"]
            inherited_members: true
            members_order: source
            separate_signature: true
            show_bases: false
            show_root_full_path: false
            show_root_heading: true
            show_source: false
nav:
  - Start: index.md
  - Learn:
      - tutorial.md
      - recipes.md
      - walkthrough.md
      - glossary.md
  - Use:
      - command.md
      - api.md
      - reference.md
      - formats.md
      - pictures.md
      - page.md
      - census.md
      - certificates.md
  - Mathematics:
      - The main theorem: mathematics.md
      - proofs.md
      - mathematics/rows.md
      - mathematics/two-sums.md
      - mathematics/thetas.md
      - mathematics/four-connected.md
      - mathematics/three-sums.md
      - mathematics/algorithms.md
      - mathematics/families.md
      - mathematics/counting.md
      - mathematics/symmetry.md
      - mathematics/tutte.md
      - mathematics/coparking.md
      - mathematics/questions.md
      - mathematics/trees.md
  - Project:
      - results.md
      - benchmarks.md
      - architecture.md
