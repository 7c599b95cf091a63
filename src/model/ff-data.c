#include "model/ff-data.h"

#include <string.h>

/* One block, since a large network has one for every arc. Each value is its kind in one byte, then
 * its key and its text, both terminated. */
struct _FfData
{
  gsize size;
  char packed[];
};

static const char *
skip_digits (const char *text)
{
  while (g_ascii_isdigit (*text))
    text++;
  return text;
}

static gboolean
is_json_number (const char *text)
{
  const char *at = text + (*text == '-' ? 1 : 0);

  if (!g_ascii_isdigit (*at))
    return FALSE;
  at = *at == '0' ? at + 1 : skip_digits (at);
  if (at[0] == '.' && g_ascii_isdigit (at[1]))
    at = skip_digits (at + 1);
  if (*at == 'e' || *at == 'E')
    {
      at += at[1] == '+' || at[1] == '-' ? 2 : 1;
      if (!g_ascii_isdigit (*at))
        return FALSE;
      at = skip_digits (at);
    }
  return *at == '\0';
}

FfDatum
ff_datum_from_cell (const char *key, const char *text)
{
  FfDatum item = { key, FF_DATUM_TEXT, text };

  if (text == NULL)
    return item;
  if (is_json_number (text))
    item.kind = FF_DATUM_NUMBER;
  else if (g_str_equal (text, "true") || g_str_equal (text, "false"))
    item.kind = FF_DATUM_BOOLEAN;
  return item;
}

/* A file holds numbers and booleans without quotes, so they must be what they claim to be. */
static FfDatumKind
checked_kind (FfDatum item)
{
  if (item.kind == FF_DATUM_TEXT || ff_datum_from_cell (item.key, item.text).kind != item.kind)
    return FF_DATUM_TEXT;
  return item.kind;
}

FfData *
ff_data_new (const FfDatum *items, guint n_items)
{
  gsize size = 0;
  FfData *data;
  char *at;

  for (guint i = 0; i < n_items; i++)
    if (items[i].text != NULL)
      size += 1 + strlen (items[i].key) + 1 + strlen (items[i].text) + 1;
  if (size == 0)
    return NULL;
  data = g_atomic_rc_box_alloc (sizeof *data + size);
  data->size = size;
  at = data->packed;
  for (guint i = 0; i < n_items; i++)
    if (items[i].text != NULL)
      {
        *at++ = (char) checked_kind (items[i]);
        at = g_stpcpy (at, items[i].key) + 1;
        at = g_stpcpy (at, items[i].text) + 1;
      }
  return data;
}

FfData *
ff_data_ref (const FfData *data)
{
  return data != NULL ? g_atomic_rc_box_acquire ((FfData *) data) : NULL;
}

void
ff_data_unref (FfData *data)
{
  if (data != NULL)
    g_atomic_rc_box_release (data);
}

void
ff_data_set (FfData **field, const FfData *data)
{
  FfData *old = *field;

  *field = ff_data_ref (data);
  ff_data_unref (old);
}

void
ff_data_put (FfData **field, FfDatum item)
{
  g_autoptr (GArray) items = g_array_new (FALSE, FALSE, sizeof (FfDatum));
  g_autoptr (FfData) old = *field;
  gboolean replaced = FALSE;

  for (FfDatum each = { 0 }; ff_data_next (old, &each);)
    {
      const gboolean matches = g_str_equal (each.key, item.key);

      g_array_append_vals (items, matches ? &item : &each, 1);
      replaced |= matches;
    }
  if (!replaced)
    g_array_append_val (items, item);
  *field = ff_data_new (&g_array_index (items, FfDatum, 0), items->len);
}

gboolean
ff_data_next (const FfData *data, FfDatum *item)
{
  const char *at;

  if (data == NULL)
    return FALSE;
  at = item->text == NULL ? data->packed : item->text + strlen (item->text) + 1;
  if (at == data->packed + data->size)
    return FALSE;
  item->kind = (FfDatumKind) *at;
  item->key = at + 1;
  item->text = item->key + strlen (item->key) + 1;
  return TRUE;
}

gboolean
ff_data_find (const FfData *data, const char *key, FfDatum *item)
{
  for (FfDatum each = { 0 }; ff_data_next (data, &each);)
    if (g_str_equal (each.key, key))
      {
        *item = each;
        return TRUE;
      }
  return FALSE;
}

const char *
ff_data_text (const FfData *data, const char *key)
{
  FfDatum item;

  return ff_data_find (data, key, &item) ? item.text : NULL;
}

gboolean
ff_data_equal (const FfData *a, const FfData *b)
{
  if (a == b || a == NULL || b == NULL)
    return a == b;
  return a->size == b->size && memcmp (a->packed, b->packed, a->size) == 0;
}
