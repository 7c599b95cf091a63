/* Named texts, numbers and booleans in their order, such as the columns that an import kept for
 * one node or arc. Immutable, and safe to share between threads. NULL is the empty FfData, and
 * every function here takes it. */
#pragma once

#include <glib.h>

typedef struct _FfData FfData;

typedef enum
{
  FF_DATUM_TEXT,
  FF_DATUM_NUMBER,
  FF_DATUM_BOOLEAN,
} FfDatumKind;

/* One value. It does not own its strings. */
typedef struct
{
  const char *key;
  FfDatumKind kind;
  /* A number is kept as JSON spells it, so that a long id loses no digit; ff_decimal_parse() reads
   * it. A boolean is "true" or "false". */
  const char *text;
} FfDatum;

/* The value of a cell of unknown type. It is a number only if JSON spells one so, which keeps
 * "007" and "+44" as text. */
FfDatum ff_datum_from_cell (const char *key, const char *text);

/* Copies @items, whose keys must differ. Items whose text is NULL are left out. A number or boolean
 * that is not spelled as one becomes text. */
FfData *ff_data_new (const FfDatum *items, guint n_items);
FfData *ff_data_ref (const FfData *data);
void ff_data_unref (FfData *data);
/* Makes @field another reference to @data. */
void ff_data_set (FfData **field, const FfData *data);
/* Replaces @field by a copy in which @item's key has @item's value, or none if its text is NULL. */
void ff_data_put (FfData **field, FfDatum item);

/* Steps through the values: for (FfDatum item = { 0 }; ff_data_next (data, &item);) */
gboolean ff_data_next (const FfData *data, FfDatum *item);
/* O(the size of @data). */
gboolean ff_data_find (const FfData *data, const char *key, FfDatum *item);
/* NULL if there is no such key. */
const char *ff_data_text (const FfData *data, const char *key);
gboolean ff_data_equal (const FfData *a, const FfData *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfData, ff_data_unref)
