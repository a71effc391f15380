"""One module for each format, found automatically unless its name starts with an underscore.

Each has `NAME`, `recognises(file) -> bool` and `read(file, options, progress)`. `recognises`
judges by content, looks at little of it (`file.head`, `file.xml_tag`) and does not raise. A format that
accepts almost any text sets `LAST_RESORT = True`, and is asked after the others.

`read` returns a `Carnet`, whose set-ups it numbers as it likes. The reader of an instrument's format fills
an `instruments.book.Book` instead, and returns its `InstrumentLog`. A reader only says what its file holds:
`network.intake` decides what is control, tells stations apart and puts the files together.
"""
