"""What EN 16931, Factur-X, XRechnung and Peppol each demand of an invoice."""
