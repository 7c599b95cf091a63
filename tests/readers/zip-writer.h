/* Packs parts into a zip file, for the tests and the fuzz target of workbooks. */
#pragma once

#include <archive.h>
#include <archive_entry.h>
#include <glib.h>
#include <string.h>

static inline la_ssize_t
append_zip_bytes (struct archive *archive, void *zip, const void *bytes, size_t length)
{
  g_byte_array_append (zip, bytes, (guint) length);
  return (la_ssize_t) length;
}

/* @parts has a path and then its text, for each part, and ends in NULL. */
static inline GBytes *
write_zip (const char *const *parts)
{
  GByteArray *zip = g_byte_array_new ();
  struct archive *archive = archive_write_new ();

  archive_write_set_format_zip (archive);
  archive_write_set_bytes_per_block (archive, 0);
  archive_write_open (archive, zip, NULL, append_zip_bytes, NULL);
  for (; parts[0] != NULL && *parts[0] != '\0' && parts[1] != NULL; parts += 2)
    {
      struct archive_entry *entry = archive_entry_new ();

      archive_entry_set_pathname (entry, parts[0]);
      archive_entry_set_filetype (entry, AE_IFREG);
      archive_write_header (archive, entry);
      archive_write_data (archive, parts[1], strlen (parts[1]));
      archive_entry_free (entry);
    }
  archive_write_free (archive);
  return g_byte_array_free_to_bytes (zip);
}
