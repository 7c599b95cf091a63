model_sources += files(
  'ff-formula-columns.c',
  'ff-formula-evaluate.c',
  'ff-formula-parse.c',
  'ff-formula-scan.c',
  'ff-query.c',
  'ff-quotient.c',
)
