"""What the product refuses to open. Each limit is well above real use."""

MEGABYTE = 1024 * 1024
FILE_BYTES = 200 * MEGABYTE  # a file, and all that is unpacked from one file
UNPACKED_BYTES = 100 * MEGABYTE  # one XML, attachment or archive member, enforced while unpacking
XML_DEPTH = 100
XML_TAGS = 3_000_000  # an invoice of 10,000 lines has about one million
ARCHIVE_MEMBERS = 10_000  # also the files attached to one PDF
ARCHIVE_DEPTH = 3  # such as an archive in a forwarded mail
