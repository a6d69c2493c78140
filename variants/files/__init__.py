"""From an assignment's YAML file to its variants."""
