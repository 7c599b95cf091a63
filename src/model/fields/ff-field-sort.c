#include "model/fields/ff-field.h"

typedef struct
{
  FfDecimal number;
  const char *collated;
  FfLinkRef row;
  gboolean applies;
} Key;

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer descending)
{
  const Key *a = first;
  const Key *b = second;
  int order;

  if (!a->applies || !b->applies)
    return b->applies - a->applies;
  order = g_strcmp0 (a->collated, b->collated);
  if (order == 0)
    order = ff_decimal_compare (a->number, b->number);
  return descending != NULL ? -order : order;
}

/* Returns the collation key of @text. Many arcs point to the same node's id, so @known caches
 * keys by the address of the text. */
static const char *
collate (GHashTable *known, const char *text)
{
  char *key = g_hash_table_lookup (known, text);

  if (key == NULL)
    {
      key = g_utf8_collate_key_for_filename (text, -1);
      g_hash_table_insert (known, (gpointer) text, key);
    }
  return key;
}

void
ff_field_sort (FfField field, const FfNetwork *network, FfLinkRef *rows, guint n_rows,
               gboolean descending)
{
  g_autoptr (GHashTable) known = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autofree Key *keys = g_new0 (Key, n_rows + 1);

  for (guint i = 0; i < n_rows; i++)
    {
      FfFieldValue value;

      if (field.member == FF_MEMBER_QUANTITY)
        field.link = rows[i].kind;
      keys[i].row = rows[i];
      keys[i].applies = ff_field_get (field, network, rows[i].index, &value);
      /* Rows whose flag is set come first. */
      keys[i].number = value.flag ? ff_decimal_from_int (-1) : value.number;
      /* Data sorts by value where it is a number, and those rows come before the texts. */
      if (field.member == FF_MEMBER_DATA && value.text == NULL)
        keys[i].applies = FALSE;
      else if (field.member == FF_MEMBER_DATA &&
               ff_decimal_parse (value.text, -1, &keys[i].number) != FF_DECIMAL_NOT_A_NUMBER)
        value.text = NULL;
      keys[i].collated = value.text != NULL ? collate (known, value.text) : NULL;
    }
  g_qsort_with_data (keys, (int) n_rows, sizeof *keys, compare_keys, GINT_TO_POINTER (descending));
  for (guint i = 0; i < n_rows; i++)
    rows[i] = keys[i].row;
}
