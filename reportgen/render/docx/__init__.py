"""The DOCX: real styles, fields and formulas, with page breaks taken from the PDF."""
