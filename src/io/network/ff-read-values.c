/* Numbers, profiles and text. */
#include "io/network/ff-network-reader.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define SHORT_DIGITS 9
G_STATIC_ASSERT (FF_MAX_STEP >= 999999999);
#define PIECES_BETWEEN_POLLS 65536

static gboolean
parse_short (const char *start, const char *end, guint *number)
{
  if (start == end || end - start > SHORT_DIGITS)
    return FALSE;
  for (*number = 0; start < end; start++)
    {
      if (*start < '0' || *start > '9')
        return FALSE;
      *number = *number * 10 + (guint) (*start - '0');
    }
  return TRUE;
}

/* The only strings that are read as a number are the words for unlimited, and "min". */
static gboolean
read_word (FfNetworkReader *reader, FfJson value, FfQuantity quantity, FfDecimal *result,
           GError **error)
{
  static const char *const words[] = { "inf", "Infinity", "max", "min" };
  const guint n_words = G_N_ELEMENTS (words) - (reader->version < 2 ? 1 : 0);
  const guint word = ff_json_lookup (value, words, n_words);

  if (word == n_words)
    return ff_json_reader_expect (&reader->json, value, FF_JSON_NUMBER, error);
  return ff_quantity_parse (quantity, words[word], -1, result, NULL, error) ||
         ff_json_reader_blame (&reader->json, value, error);
}

gboolean
ff_read_quantity (FfNetworkReader *reader, FfJson value, FfQuantity quantity, FfDecimal *result,
                  GError **error)
{
  gboolean rounded = FALSE;

  if (value.start == NULL)
    return TRUE;
  if (ff_json_type (value) == FF_JSON_STRING)
    return read_word (reader, value, quantity, result, error);
  if (!ff_json_reader_expect (&reader->json, value, FF_JSON_NUMBER, error))
    return FALSE;
  if (!ff_quantity_parse (quantity, value.start, (gssize) ff_json_length (value), result, &rounded,
                          error))
    {
      if (*value.start == 'I')
        g_prefix_error_literal (error, "Infinity: ");
      return ff_json_reader_blame (&reader->json, value, error);
    }
  if (rounded && reader->n_rounded++ == 0)
    reader->first_rounded = value;
  return TRUE;
}

gboolean
ff_read_number (FfNetworkReader *reader, FfJson value, FfDecimal *result, GError **error)
{
  const gssize length = (gssize) ff_json_length (value);
  g_autofree char *shown = NULL;
  FfDecimalReading reading;

  if (value.start == NULL)
    return TRUE;
  if (!ff_json_reader_expect (&reader->json, value, FF_JSON_NUMBER, error))
    return FALSE;
  reading = ff_decimal_parse (value.start, length, result);
  if (reading == FF_DECIMAL_EXACT || reading == FF_DECIMAL_ROUNDED)
    return TRUE;
  shown = ff_text_excerpt (value.start, length);
  if (reading == FF_DECIMAL_TOO_LARGE)
    return ff_json_reader_refuse (&reader->json, value, error, _("%s is too large"), shown);
  return ff_json_reader_refuse (&reader->json, value, error, _("“%s” is not a number"), shown);
}

gboolean
ff_read_text (FfNetworkReader *reader, FfJson value, char **result, GError **error)
{
  g_autofree char *text = NULL;

  if (value.start == NULL || ff_json_type (value) == FF_JSON_NULL)
    return TRUE;
  text = ff_json_reader_text (&reader->json, value, error);
  ff_text_set (result, text);
  return text != NULL;
}

static gboolean
read_step (FfNetworkReader *reader, FfJson key, guint *step, GError **error)
{
  g_autofree char *text = NULL;
  FfDecimal number;

  if (parse_short (key.start + 1, key.end - 1, step))
    return TRUE;
  text = ff_json_to_text (key);
  if (!ff_decimal_parse_exact (text, -1, &number) ||
      !ff_quantity_check (FF_QUANTITY_STEP, &number, NULL))
    return ff_json_reader_refuse (&reader->json, key, error,
                                  _("a step must be a whole number from 0 to %d"), FF_MAX_STEP);
  *step = (guint) number.units;
  return TRUE;
}

/* A shortcut: nearly every number is short and whole, and every quantity of a link takes those. */
static inline gboolean
read_profile_value (FfNetworkReader *reader, FfJson value, FfQuantity quantity, FfDecimal *result,
                    GError **error)
{
  guint number;

  if (!parse_short (value.start, value.end, &number))
    return ff_read_quantity (reader, value, quantity, result, error);
  *result = (FfDecimal){ .units = number };
  return TRUE;
}

static void
make_room (FfNetworkReader *reader, guint n_pieces)
{
  if (n_pieces <= reader->pieces_capacity)
    return;
  reader->pieces_capacity = MAX (n_pieces + n_pieces / 2, 64);
  reader->pieces = g_renew (FfPiece, reader->pieces, reader->pieces_capacity);
}

static gboolean
sort_pieces (FfNetworkReader *reader, FfJson profile, guint n_pieces, GError **error)
{
  qsort (reader->pieces, n_pieces, sizeof (FfPiece), ff_piece_compare_steps);
  for (guint i = 1; i < n_pieces; i++)
    if (reader->pieces[i].step == reader->pieces[i - 1].step)
      return ff_json_reader_refuse (&reader->json, profile, error, _("step %u is given twice"),
                                    reader->pieces[i].step);
  return TRUE;
}

/* Reads an array or an object into the reader's pieces. */
static gboolean
read_pieces (FfNetworkReader *reader, FfJson profile, FfQuantity quantity, guint *n_pieces,
             GError **error)
{
  const gboolean has_keys = ff_json_type (profile) == FF_JSON_OBJECT;
  gboolean sorted = TRUE;
  guint count = 0;
  guint index = 0;

  for (FfJson key = { 0 }, item = { 0 };; index++)
    {
      FfPiece *piece;
      guint number;

      /* Fill the piece in place: building it elsewhere and copying it is slower. */
      make_room (reader, count + 1);
      piece = &reader->pieces[count];
      piece->step = index;
      if (!has_keys && ff_json_next_short (&item, &number))
        piece->value = (FfDecimal){ .units = number };
      else if (!ff_json_next (profile, &key, &item))
        break;
      else if ((has_keys && !read_step (reader, key, &piece->step, error)) ||
               !read_profile_value (reader, item, quantity, &piece->value, error))
        return FALSE;
      if ((index + 1) % PIECES_BETWEEN_POLLS == 0 &&
          g_cancellable_set_error_if_cancelled (reader->cancellable, error))
        return FALSE;
      sorted = sorted && (count == 0 || piece[-1].step < piece->step);
      count += count == 0 || has_keys || !ff_decimal_equal (piece[-1].value, piece->value);
    }
  if (!sorted && !sort_pieces (reader, profile, count, error))
    return FALSE;
  if (count == 0 || reader->pieces[0].step != 0)
    return ff_json_reader_refuse (&reader->json, profile, error, _("needs a value for step 0"));
  *n_pieces = count;
  return TRUE;
}

gboolean
ff_read_profile (FfNetworkReader *reader, FfJson value, FfQuantity quantity, FfLink *link,
                 GError **error)
{
  const FfJsonType type = ff_json_type (value);
  const gboolean has_pieces = type == FF_JSON_ARRAY || type == FF_JSON_OBJECT;
  const gboolean varies = has_pieces && ff_quantity_info (quantity)->is_profile;
  g_autoptr (FfProfile) profile = NULL;
  FfPiece constant = { 0 };
  guint n_pieces = 1;
  guint number;

  if (type == FF_JSON_ABSENT)
    return TRUE;
  if (parse_short (value.start, value.end, &number) && number < FF_N_SHARED_CONSTANTS)
    {
      if (reader->constants[number] == NULL)
        reader->constants[number] = ff_profile_new_constant (ff_decimal_from_int (number));
      ff_link_set_profile (link, quantity, reader->constants[number]);
      return TRUE;
    }
  if (varies ? !read_pieces (reader, value, quantity, &n_pieces, error)
             : !read_profile_value (reader, value, quantity, &constant.value, error))
    return FALSE;
  profile = ff_profile_new (varies ? reader->pieces : &constant, n_pieces);
  ff_link_set_profile (link, quantity, profile);
  return TRUE;
}
