"""Who signed a PDF or an XML file, and whether it changed since."""
