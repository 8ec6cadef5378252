"""The Estonian e-invoice, 1.1 to 1.2.EN, with the dialects of its operators."""
