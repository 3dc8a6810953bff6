"""The live preview: a local page over the driver."""
