#include "io/json/ff-json-reader.h"

#include "model/ff-decimal.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

gboolean
ff_json_reader_init (FfJsonReader *reader, GBytes *bytes, GCancellable *cancellable, GError **error)
{
  *reader = (FfJsonReader){ 0 };
  reader->text = ff_text_decode (bytes, &reader->encoding, error);
  if (reader->text != NULL && !g_cancellable_set_error_if_cancelled (cancellable, error))
    reader->outlines =
        ff_json_parse (g_bytes_get_data (reader->text, NULL), g_bytes_get_size (reader->text),
                       &reader->root, &reader->tally, cancellable, error);
  return reader->outlines != NULL;
}

void
ff_json_reader_clear (FfJsonReader *reader)
{
  g_clear_pointer (&reader->text, g_bytes_unref);
  g_clear_pointer (&reader->outlines, g_free);
}

char *
ff_json_reader_place (const FfJsonReader *reader, FfJson value)
{
  const char *text = g_bytes_get_data (reader->text, NULL);
  g_autofree char *path = ff_json_path (reader->root, value);

  if (*path == '\0')
    return g_strdup ("");
  /* Translators: %s is a place in a file, such as arcs[3].capacity. The cause follows. */
  return g_strdup_printf (_("line %u: %s: "), ff_text_line_at (text, (gsize) (value.start - text)),
                          path);
}

gboolean
ff_json_reader_blame (const FfJsonReader *reader, FfJson value, GError **error)
{
  g_autofree char *place = ff_json_reader_place (reader, value);

  g_prefix_error_literal (error, place);
  return FALSE;
}

gboolean
ff_json_reader_refuse (const FfJsonReader *reader, FfJson value, GError **error, const char *format,
                       ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (FF_ERROR, FF_ERROR_INVALID, format, arguments));
  va_end (arguments);
  return ff_json_reader_blame (reader, value, error);
}

gboolean
ff_json_reader_expect (const FfJsonReader *reader, FfJson value, FfJsonType type, GError **error)
{
  g_autofree char *found = NULL;

  if (ff_json_type (value) == type)
    return TRUE;
  found = ff_text_excerpt (value.start, (gssize) ff_json_length (value));
  if (type == FF_JSON_OBJECT)
    return ff_json_reader_refuse (reader, value, error, _("must be an object in { }, not %s"),
                                  found);
  if (type == FF_JSON_ARRAY)
    return ff_json_reader_refuse (reader, value, error, _("must be an array in [ ], not %s"),
                                  found);
  if (type == FF_JSON_STRING)
    return ff_json_reader_refuse (reader, value, error, _("must be text in double quotes, not %s"),
                                  found);
  if (ff_json_type (value) == FF_JSON_STRING)
    return ff_json_reader_refuse (reader, value, error,
                                  _("must be a number without quotes, not %s"), found);
  return ff_json_reader_refuse (reader, value, error, _("must be a number, not %s"), found);
}

gboolean
ff_json_reader_members (const FfJsonReader *reader, FfJson object, const FfJsonShape *shape,
                        FfJson *values, gboolean *has_unknown, GError **error)
{
  memset (values, 0, shape->n_names * sizeof *values);
  if (!ff_json_reader_expect (reader, object, FF_JSON_OBJECT, error))
    return FALSE;
  for (FfJson key = { 0 }, value = { 0 }; ff_json_next (object, &key, &value);)
    {
      const guint index = ff_json_lookup (key, shape->names, shape->n_names);

      if (index < shape->n_names && values[index].start != NULL)
        return ff_json_reader_refuse (reader, value, error, _("is given twice"));
      if (index < shape->n_names)
        values[index] = value;
      else if (has_unknown != NULL)
        *has_unknown = TRUE;
    }
  for (guint i = 0; i < shape->n_required; i++)
    if (values[i].start == NULL)
      return ff_json_reader_refuse (reader, object, error, _("“%s” is missing"), shape->names[i]);
  return TRUE;
}

char *
ff_json_reader_text (FfJsonReader *reader, FfJson value, GError **error)
{
  if (!ff_json_reader_expect (reader, value, FF_JSON_STRING, error))
    return NULL;
  return ff_json_to_text (value);
}

char *
ff_json_reader_id (FfJsonReader *reader, FfJson value, GError **error)
{
  FfDecimal number;

  if (ff_json_type (value) == FF_JSON_STRING && ff_json_length (value) > 2)
    return ff_json_to_text (value);
  if (ff_json_type (value) == FF_JSON_NUMBER &&
      ff_decimal_parse_exact (value.start, (gssize) ff_json_length (value), &number) &&
      number.places == 0)
    return ff_decimal_to_string (number);
  ff_json_reader_refuse (reader, value, error,
                         _("must be a node's id: text that is not empty, or a whole number"));
  return NULL;
}

gboolean
ff_json_reader_node (FfJsonReader *reader, FfJson value, GHashTable *ids, guint *index,
                     GError **error)
{
  g_autofree char *id = ff_json_reader_id (reader, value, error);
  g_autofree char *shown = NULL;
  guint found;

  if (id == NULL)
    return FALSE;
  found = GPOINTER_TO_UINT (g_hash_table_lookup (ids, id));
  if (found > 0)
    {
      *index = found - 1;
      return TRUE;
    }
  shown = ff_text_excerpt (id, -1);
  return ff_json_reader_refuse (reader, value, error, _("no node has the id “%s”"), shown);
}
