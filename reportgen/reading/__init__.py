"""Files as people save them, turned into samples, tables and specs."""
