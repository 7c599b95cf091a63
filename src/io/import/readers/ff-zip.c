#include "io/import/readers/ff-zip.h"

#include "io/import/ff-import-report.h"
#include "io/import/ff-xml-guard.h"
#include "model/ff-memory.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n.h>
#include <string.h>

#define MAX_ENTRIES 20000
#define CHUNK_BYTES 65536

typedef struct archive Archive;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

struct FfZip
{
  char *name;
  GHashTable *parts; /* of GBytes, by their paths in lower case */
  gsize unpacked;
  GCancellable *cancellable; /* borrowed */
};

void
ff_zip_free (FfZip *zip)
{
  g_free (zip->name);
  g_hash_table_unref (zip->parts);
  g_free (zip);
}

static gboolean
refuse_damaged (const FfZip *zip, GError **error)
{
  return ff_import_fail (error, zip->name, 0,
                         _("the file cannot be unpacked: it is damaged, cut short or encrypted"));
}

static gboolean
refuse_large (GError **error)
{
  g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT,
                       _("a workbook can unpack to at most 256 MiB, in 20,000 parts"));
  return FALSE;
}

/* Counts the bytes that really come, because the sizes that a zip file declares can be false. */
static gboolean
unpack_entry (FfZip *zip, Archive *archive, const char *path, GError **error)
{
  g_autoptr (GString) part = g_string_new (NULL);
  g_autofree char *chunk = g_malloc (CHUNK_BYTES);
  la_ssize_t length;

  while ((length = archive_read_data (archive, chunk, CHUNK_BYTES)) > 0)
    {
      const gboolean must_grow = part->len + (gsize) length >= part->allocated_len;

      zip->unpacked += (gsize) length;
      if ((zip->unpacked > FF_ZIP_MAX_UNPACKED && !refuse_large (error)) ||
          (must_grow && !ff_memory_check (4 * part->allocated_len, error)) ||
          g_cancellable_set_error_if_cancelled (zip->cancellable, error))
        return ff_import_locate_error (zip->name, 0, error);
      g_string_append_len (part, chunk, length);
    }
  if (length < 0)
    return refuse_damaged (zip, error);
  g_hash_table_insert (zip->parts, g_strdup (path),
                       g_string_free_to_bytes (g_steal_pointer (&part)));
  return TRUE;
}

static gboolean
unpack (FfZip *zip, GBytes *bytes, GError **error)
{
  g_autoptr (Archive) archive = archive_read_new ();
  struct archive_entry *entry;

  archive_read_support_format_zip_seekable (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL),
                                g_bytes_get_size (bytes)) != ARCHIVE_OK)
    return refuse_damaged (zip, error);
  for (guint n = 0; n <= MAX_ENTRIES; n++)
    {
      const int status = archive_read_next_header (archive, &entry);
      g_autofree char *path = NULL;

      if (status == ARCHIVE_EOF)
        return TRUE;
      if (status < ARCHIVE_WARN)
        return refuse_damaged (zip, error);
      if (archive_entry_pathname (entry) == NULL)
        continue;
      path = g_strdelimit (g_ascii_strdown (archive_entry_pathname (entry), -1), "\\", '/');
      if ((g_str_has_suffix (path, ".xml") || g_str_has_suffix (path, ".rels")) &&
          !unpack_entry (zip, archive, path, error))
        return FALSE;
    }
  refuse_large (error);
  return ff_import_locate_error (zip->name, 0, error);
}

FfZip *
ff_zip_open (const char *name, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  g_autoptr (FfZip) zip = g_new0 (FfZip, 1);

  zip->name = g_strdup (name);
  zip->parts =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, (GDestroyNotify) g_bytes_unref);
  zip->cancellable = cancellable;
  return unpack (zip, bytes, error) ? g_steal_pointer (&zip) : NULL;
}

static GBytes *
find_part (const FfZip *zip, const char *path)
{
  g_autofree char *lower = g_ascii_strdown (path, -1);

  return g_hash_table_lookup (zip->parts, lower);
}

gboolean
ff_zip_has (const FfZip *zip, const char *path)
{
  return find_part (zip, path) != NULL;
}

static gboolean
parse_text (GMarkupParseContext *context, const char *text, GCancellable *cancellable,
            GError **error)
{
  for (gsize length; (length = strnlen (text, CHUNK_BYTES)) > 0; text += length)
    if (g_cancellable_set_error_if_cancelled (cancellable, error) ||
        !g_markup_parse_context_parse (context, text, (gssize) length, error))
      return FALSE;
  return g_markup_parse_context_end_parse (context, error);
}

gboolean
ff_zip_parse (const FfZip *zip, const char *path, const GMarkupParser *parser, gpointer data,
              GError **error)
{
  GBytes *part = find_part (zip, path);
  g_autofree char *shown = ff_text_excerpt (path, -1);
  g_autofree char *place = g_strdup_printf ("%s: %s", zip->name, shown);
  g_autoptr (GMarkupParseContext) context =
      g_markup_parse_context_new (parser, G_MARKUP_TREAT_CDATA_AS_TEXT, data, NULL);
  g_autofree char *text = NULL;

  if (part == NULL)
    return ff_import_fail (error, place, 0, _("this part of the workbook is missing"));
  text = ff_text_decode_string (part, NULL, NULL, error);
  if (text == NULL)
    return ff_import_locate_error (place, 0, error);
  if (!ff_xml_check_limits (place, text, error))
    return FALSE;
  if (parse_text (context, text, zip->cancellable, error))
    return TRUE;
  if (error != NULL && (*error)->domain == G_MARKUP_ERROR)
    {
      g_clear_error (error);
      return ff_import_fail (error, place, 0, _("this part of the workbook is damaged"));
    }
  return ff_import_locate_error (zip->name, 0, error);
}

gboolean
ff_xml_is (const char *element, const char *name)
{
  const char *colon = strchr (element, ':');

  return strcmp (colon != NULL ? colon + 1 : element, name) == 0;
}

const char *
ff_xml_attribute (const char **names, const char **values, const char *name)
{
  for (guint i = 0; names[i] != NULL; i++)
    if (ff_xml_is (names[i], name))
      return values[i];
  return "";
}
