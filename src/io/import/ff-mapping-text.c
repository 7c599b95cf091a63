#include "io/import/ff-mapping-text.h"

#include <stddef.h>

typedef enum
{
  KIND_TEXT,
  KIND_LIST,
  KIND_POSITIVE,
  KIND_AMOUNT,
  KIND_SWITCH,
} Kind;

/* A member of FfMapping. */
typedef struct
{
  const char *key;
  Kind kind;
  gsize offset;
  const char *on; /* the value of a switch that is on */
} Choice;

static const Choice choices[] = {
  { "from", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_FROM]) },
  { "to", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_TO]) },
  { "step-column", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_STEP]) },
  { "direction", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_DIRECTED]) },
  { "id", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_ID]) },
  { "label", KIND_TEXT, offsetof (FfMapping, roles[FF_ROLE_LABEL]) },
  { "supply", KIND_TEXT, offsetof (FfMapping, supply) },
  { "demand", KIND_TEXT, offsetof (FfMapping, demand) },
  { "where", KIND_TEXT, offsetof (FfMapping, where) },
  { "mode", KIND_TEXT, offsetof (FfMapping, mode) },
  { "start", KIND_TEXT, offsetof (FfMapping, start) },
  { "source", KIND_LIST, offsetof (FfMapping, sources) },
  { "sink", KIND_LIST, offsetof (FfMapping, sinks) },
  { "step", KIND_POSITIVE, offsetof (FfMapping, step) },
  { "capacity-per", KIND_POSITIVE, offsetof (FfMapping, capacity_per) },
  { "amount", KIND_AMOUNT, offsetof (FfMapping, amount) },
  { "round", KIND_SWITCH, offsetof (FfMapping, round_to_nearest), "nearest" },
  { "wait", KIND_SWITCH, offsetof (FfMapping, wait), "yes" },
  { "merge", KIND_SWITCH, offsetof (FfMapping, merge_lookalikes), "yes" },
};

static const char *const length_units[] = {
  [FF_LENGTH_METRE] = "m",
  [FF_LENGTH_KILOMETRE] = "km",
  [FF_LENGTH_FOOT] = "ft",
  [FF_LENGTH_MILE] = "mi",
};

static void
add (GStrvBuilder *texts, const char *key, const char *value)
{
  if (value != NULL)
    g_strv_builder_add_many (texts, key, value, NULL);
}

static void
add_number (GStrvBuilder *texts, const char *key, FfDecimal value)
{
  g_autofree char *text = ff_decimal_to_string (value);

  add (texts, key, value.unlimited ? "max" : text);
}

static void
add_choice (GStrvBuilder *texts, const Choice *choice, gconstpointer member)
{
  switch (choice->kind)
    {
    case KIND_TEXT:
      add (texts, choice->key, *(char *const *) member);
      break;
    case KIND_LIST:
      for (GStrv item = *(const GStrv *) member; item != NULL && *item != NULL; item++)
        add (texts, choice->key, *item);
      break;
    case KIND_POSITIVE:
    case KIND_AMOUNT:
      if (ff_decimal_sign (*(const FfDecimal *) member) > 0)
        add_number (texts, choice->key, *(const FfDecimal *) member);
      break;
    case KIND_SWITCH:
    default:
      add (texts, choice->key, *(const gboolean *) member ? choice->on : NULL);
    }
}

GStrv
ff_mapping_to_texts (const FfMapping *mapping, const FfReadOptions *options)
{
  g_autoptr (GStrvBuilder) texts = g_strv_builder_new ();

  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    add (texts, ff_quantity_key (quantity), mapping->values[quantity]);
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    add_choice (texts, &choices[i], (const char *) mapping + choices[i].offset);
  if (mapping->has_horizon)
    add_number (texts, "horizon", ff_decimal_from_int (mapping->horizon));
  add (texts, "sheet", options->sheet);
  add (texts, "length-unit", length_units[options->length_unit]);
  if (options->decimal_mark != 0)
    add (texts, "decimal-mark", options->decimal_mark == ',' ? "comma" : "point");
  return g_strv_builder_end (texts);
}

static void
append (GStrv *list, const char *item)
{
  const guint length = *list != NULL ? g_strv_length (*list) : 0;

  *list = g_renew (char *, *list, length + 2);
  (*list)[length] = g_strdup (item);
  (*list)[length + 1] = NULL;
}

static gboolean
read_choice (const Choice *choice, const char *value, gpointer member, GError **error)
{
  switch (choice->kind)
    {
    case KIND_TEXT:
      g_free (*(char **) member);
      *(char **) member = g_strdup (value);
      return TRUE;
    case KIND_LIST:
      append (member, value);
      return TRUE;
    case KIND_POSITIVE:
      return ff_quantity_parse (FF_QUANTITY_NUMBER, value, -1, member, NULL, error);
    case KIND_AMOUNT:
      return ff_quantity_parse (FF_QUANTITY_AMOUNT, value, -1, member, NULL, error);
    case KIND_SWITCH:
    default:
      *(gboolean *) member = g_str_equal (value, choice->on);
      return TRUE;
    }
}

static gboolean
read_pair (const char *key, const char *value, FfMapping *mapping, FfReadOptions *options,
           GError **error)
{
  FF_FOR_EACH_QUANTITY (quantity, FF_LINK_ARC)
    if (g_str_equal (key, ff_quantity_key (quantity)))
      ff_text_set (&mapping->values[quantity], value);
  for (guint i = 0; i < G_N_ELEMENTS (choices); i++)
    if (g_str_equal (key, choices[i].key))
      return read_choice (&choices[i], value, (char *) mapping + choices[i].offset, error);

  if (g_str_equal (key, "horizon"))
    {
      FfDecimal horizon;

      if (!ff_quantity_parse (FF_QUANTITY_HORIZON, value, -1, &horizon, NULL, error))
        return FALSE;
      mapping->has_horizon = TRUE;
      mapping->horizon = (guint) horizon.units;
    }
  else if (g_str_equal (key, "sheet"))
    options->sheet = value;
  else if (g_str_equal (key, "decimal-mark"))
    options->decimal_mark = g_str_equal (value, "comma") ? ',' : '.';
  else if (g_str_equal (key, "length-unit"))
    for (FfLengthUnit unit = FF_LENGTH_METRE; unit <= FF_LENGTH_MILE; unit++)
      if (g_str_equal (value, length_units[unit]))
        options->length_unit = unit;
  return TRUE;
}

gboolean
ff_mapping_from_texts (const char *const *texts, FfMapping *mapping, FfReadOptions *options,
                       GError **error)
{
  for (; texts != NULL && texts[0] != NULL && texts[1] != NULL; texts += 2)
    if (!read_pair (texts[0], texts[1], mapping, options, error))
      {
        g_prefix_error (error, "%s: ", texts[0]);
        return FALSE;
      }
  return TRUE;
}
