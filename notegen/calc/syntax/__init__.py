"""From the text of a calc block to statements and expressions."""
