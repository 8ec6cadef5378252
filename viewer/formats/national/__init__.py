"""What the national formats share: own outlines, labels, derived terms, arithmetic and writing."""
