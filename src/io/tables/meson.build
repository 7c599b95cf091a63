io_sources += files(
  'ff-latex-table.c',
  'ff-network-tables.c',
  'ff-printer.c',
  'ff-result-tables.c',
  'ff-text-table.c',
)
