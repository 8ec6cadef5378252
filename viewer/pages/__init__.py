"""A PDF as a person sees it: images, visible words, OCR and payment codes."""
