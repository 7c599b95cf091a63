model_sources += files(
  'ff-field-edit.c',
  'ff-field-names.c',
  'ff-field-sort.c',
  'ff-field.c',
  'ff-preset.c',
  'ff-profile-edit.c',
  'ff-profile-paste.c',
  'ff-profile-text.c',
)
