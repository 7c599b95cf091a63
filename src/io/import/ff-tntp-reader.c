#include "io/import/ff-tntp-reader.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define POLL_INTERVAL 4096
#define MAX_HEADER_BYTES 4000
#define SAMPLED_ROWS 20
#define NO_BREAK_SPACE "\302\240"
#define SPACES " \t"

static const char *const standard_columns[] = {
  "init_node", "term_node", "capacity",  "length", "free_flow_time", "b", "power",
  "speed",     "toll",      "link_type", NULL,
};

typedef struct
{
  const char *at;
  guint number;
  GString *line; /* without its indentation */
} Lines;

/* Text copied from a web page has no-break spaces. */
static void
make_spaces_plain (GString *line)
{
  gsize length = 0;

  if (memchr (line->str, NO_BREAK_SPACE[0], line->len) == NULL)
    return;
  for (const char *at = line->str; *at != '\0'; at++)
    {
      const gboolean no_break = at[0] == NO_BREAK_SPACE[0] && at[1] == NO_BREAK_SPACE[1];

      at += no_break;
      if (length > 0 || !no_break)
        line->str[length++] = no_break ? ' ' : *at;
    }
  g_string_truncate (line, length);
}

/* Reads the next line that is not empty. */
static gboolean
next_line (Lines *lines)
{
  gsize length;

  lines->number += lines->number == 0;
  for (; g_ascii_isspace (*lines->at); lines->at++)
    lines->number += *lines->at == '\n' || (*lines->at == '\r' && lines->at[1] != '\n');
  /* 0x1A ends the files of old DOS programs. */
  if (*lines->at == '\0' || *lines->at == 0x1A)
    return FALSE;
  length = strcspn (lines->at, "\r\n");
  g_string_append_len (g_string_truncate (lines->line, 0), lines->at, (gssize) length);
  lines->at += length;
  make_spaces_plain (lines->line);
  return TRUE;
}

/* Cuts off a row's closing semicolon and its comment. */
static char *
row_text (char *line)
{
  line[strcspn (line, ";~")] = '\0';
  return g_strchomp (line);
}

static guint
count_words (const char *text)
{
  guint count = 0;

  for (text += strspn (text, SPACES); *text != '\0' && count <= FF_SHEET_MAX_COLUMNS;
       text += strspn (text, SPACES))
    {
      text += strcspn (text, SPACES);
      count++;
    }
  return count;
}

static guint
count_tab_fields (const char *text)
{
  guint count = 1;

  for (; *text != '\0'; text++)
    count += *text == '\t';
  return count;
}

gboolean
ff_tntp_recognises (const char *text)
{
  text += strspn (text, " \t\r\n");
  /* Gremlin's tables start with "~id,~from,~to". */
  if (text[0] == '~' && g_ascii_isalpha (text[1]))
    {
      const char *after = text + 1 + strspn (text + 1, G_CSET_a_2_z G_CSET_A_2_Z);

      if (*after != '\0' && strchr (",;\t", *after) != NULL && after[1] == '~')
        return FALSE;
    }
  return *text == '~' || g_ascii_strncasecmp (text, "<NUMBER OF", strlen ("<NUMBER OF")) == 0 ||
         g_str_has_prefix (text, "<FIRST THRU") || g_str_has_prefix (text, "<END OF META");
}

static GStrv
split_names (const char *header, const char *pattern)
{
  g_auto (GStrv) parts = g_regex_split_simple (pattern, header, 0, 0);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();

  for (guint i = 0; parts[i] != NULL; i++)
    if (*g_strstrip (parts[i]) != '\0')
      g_strv_builder_add (names, parts[i]);
  return g_strv_builder_end (names);
}

static gboolean
names_ends (const char *const *names)
{
  guint ends[2];

  return ff_find_ends (names, 2, FALSE, ends) && ends[0] == 0;
}

/* The columns that a comment names, or NULL if it is only a comment. Names can hold spaces, so
 * the widest gaps are tried first. */
static GStrv
parse_header (const char *comment)
{
  static const char *const gaps[] = { "[~;\t]|  +(?!\\()|(?<=\\)) ", "[~;\t]| +(?![ (])" };

  if (strlen (comment) > MAX_HEADER_BYTES)
    return NULL;
  for (guint i = 0; i < G_N_ELEMENTS (gaps); i++)
    {
      g_auto (GStrv) names = split_names (comment, gaps[i]);

      if (g_strv_length (names) >= 3 && names_ends ((const char *const *) names))
        return g_steal_pointer (&names);
    }
  return NULL;
}

typedef struct
{
  guint64 first_through;
  guint64 n_links; /* 0 if not declared */
  GStrv columns;
  GStrv original_columns;
} Preamble;

static void
preamble_clear (Preamble *preamble)
{
  g_strfreev (preamble->columns);
  g_strfreev (preamble->original_columns);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Preamble, preamble_clear)

static gboolean
read_metadata (Preamble *preamble, const char *name, Lines *lines, GError **error)
{
  char *key = lines->line->str + 1;
  char *value = strchr (key, '>');

  if (value == NULL)
    return ff_import_fail (error, name, lines->number, _("“<” opens a key that never closes"));
  *value++ = '\0';
  g_strstrip (key);

  if (g_ascii_strcasecmp (key, "TOTAL OD FLOW") == 0)
    return ff_import_fail (error, name, lines->number,
                           _("this is a table of trips; import the network file beside it"));
  if (g_ascii_strcasecmp (key, "NUMBER OF LINKS") == 0)
    preamble->n_links = g_ascii_strtoull (value, NULL, 10);
  else if (g_ascii_strcasecmp (key, "ORIGINAL HEADER") == 0 && preamble->original_columns == NULL)
    preamble->original_columns = parse_header (g_strstrip (value));
  else if (g_ascii_strcasecmp (key, "FIRST THRU NODE") == 0)
    {
      if (!g_ascii_isdigit (*g_strstrip (value)))
        return ff_import_fail (error, name, lines->number,
                               _("<FIRST THRU NODE> needs the number of a node"));
      preamble->first_through = g_ascii_strtoull (value, NULL, 10);
    }
  return TRUE;
}

/* Reads the metadata and the comments, and leaves @lines before the first row. */
static gboolean
read_preamble (Preamble *preamble, const char *name, Lines *lines, GError **error)
{
  for (guint n = 0;; n++)
    {
      const Lines before = *lines;
      GStrv columns;

      if (!next_line (lines))
        return TRUE;
      if (g_ascii_isdigit (*lines->line->str))
        {
          *lines = before;
          return TRUE;
        }
      if (n > 1000)
        return ff_import_fail (error, name, lines->number,
                               _("no row of numbers comes within the first 1000 lines"));
      if (*lines->line->str == '<')
        {
          if (!read_metadata (preamble, name, lines, error))
            return FALSE;
        }
      else if ((columns = parse_header (lines->line->str)) != NULL)
        {
          g_strfreev (preamble->columns);
          preamble->columns = columns;
        }
      else if (*lines->line->str != '~' && *lines->line->str != '#')
        {
          *lines = before;
          return TRUE;
        }
    }
}

/* The most values that one of the first rows holds. */
static guint
sample_width (Lines lines)
{
  guint width = 0;

  for (guint n = 0; n < SAMPLED_ROWS && next_line (&lines); n++)
    {
      const guint words = count_words (row_text (lines.line->str));

      width = MAX (width, words);
    }
  return width;
}

static gboolean
add_values (FfSheet *sheet, guint row, char *text, gboolean by_tabs, GError **error)
{
  for (guint column = 0; text != NULL; column++)
    {
      char *value = text;

      text = strpbrk (value, by_tabs ? "\t" : SPACES);
      if (text != NULL)
        *text++ = '\0';
      if (text != NULL && !by_tabs)
        text += strspn (text, SPACES);
      if (column == ff_sheet_n_columns (sheet) && ff_sheet_add_column (sheet, "", error) == FF_NONE)
        return FALSE;
      ff_sheet_set (sheet, row, column, g_strstrip (value));
    }
  return TRUE;
}

static gboolean
read_rows (FfSheet *sheet, Lines *lines, GPtrArray *notices, GCancellable *cancellable,
           GError **error)
{
  const guint width = sample_width (*lines);
  guint n_short = 0;
  guint first_short = 0;

  if (!ff_sheet_check_text (sheet, lines->at, error))
    return FALSE;

  for (guint n = 1; next_line (lines); n++)
    {
      char *text = row_text (lines->line->str);
      const guint words = count_words (text);
      const guint fields = count_tab_fields (text);
      /* Runs of spaces and tabs are one gap, unless a value is missing and tabs show which. */
      const gboolean by_tabs = fields > words && words < MAX (width, ff_sheet_n_columns (sheet)) &&
                               fields == MAX (width, ff_sheet_n_columns (sheet));
      guint row;

      if (n % POLL_INTERVAL == 0 && g_cancellable_set_error_if_cancelled (cancellable, error))
        return FALSE;
      if (words == 0 || *text == '#')
        continue;
      if (!g_ascii_isdigit (*text))
        {
          g_autofree char *shown = ff_text_excerpt (text, -1);

          return ff_import_fail (error, sheet->name, lines->number,
                                 _("a row must start with the number of a node, not with “%s”"),
                                 shown);
        }
      if (!by_tabs && words < width && n_short++ == 0)
        first_short = lines->number;
      row = ff_sheet_add_row (sheet, lines->number, error);
      if (row == FF_NONE || !add_values (sheet, row, text, by_tabs, error))
        return FALSE;
    }
  ff_import_notice_short_rows (notices, sheet->name, n_short, first_short);
  return TRUE;
}

static gboolean
add_columns (FfSheet *sheet, const char *const *names, guint most, GError **error)
{
  for (guint i = 0; names[i] != NULL && i < most; i++)
    if (ff_sheet_add_column (sheet, names[i], error) == FF_NONE)
      return FALSE;
  return TRUE;
}

/* Files of the TNTP collection have a standard header without units. The units are in their
 * <ORIGINAL HEADER> metadata. */
static void
take_original_units (FfSheet *sheet, GStrv original)
{
  for (guint i = 0; original != NULL && original[i] != NULL && i < ff_sheet_n_columns (sheet); i++)
    if (ff_sheet_column (sheet, i)->unit == NULL)
      ff_sheet_column (sheet, i)->unit = ff_column_unit (original[i]);
}

static void
notice_lane_capacity (FfImportSource *source)
{
  const guint capacity = ff_sheet_find (source->arcs, "capacity");

  if (capacity != FF_NONE &&
      g_strcmp0 (ff_sheet_column (source->arcs, capacity)->unit, "per lane") == 0)
    ff_import_notice (
        source->notices,
        _("The file gives the capacity of one lane. It is not multiplied by the lanes."));
}

gboolean
ff_tntp_read_arcs (FfImportSource *source, const char *name, const char *text,
                   GCancellable *cancellable, GError **error)
{
  g_autoptr (GString) line = g_string_new (NULL);
  Lines lines = { .at = text, .line = line };
  g_auto (Preamble) preamble = { 0 };
  FfSheet *sheet = source->arcs = ff_sheet_new (name);
  gboolean named;

  if (!read_preamble (&preamble, name, &lines, error))
    return FALSE;
  named = preamble.columns != NULL;
  if (!named && sample_width (lines) <= 3 && preamble.n_links == 0)
    return ff_import_fail (error, name, 0,
                           _("the file lists no links; if it lists nodes, import the network file "
                             "beside it"));
  if (!add_columns (sheet, named ? (const char *const *) preamble.columns : standard_columns,
                    named ? G_MAXUINT : MAX (sample_width (lines), 2), error))
    return FALSE;
  if (!named)
    ff_import_notice (source->notices, _("No “~” line names the columns, so they are taken to be "
                                         "in the usual order."));
  take_original_units (sheet, preamble.original_columns);
  sheet->roles[FF_ROLE_FROM] = 0;
  sheet->roles[FF_ROLE_TO] = 1;
  if (!read_rows (sheet, &lines, source->notices, cancellable, error))
    return FALSE;

  source->first_through = preamble.first_through;
  notice_lane_capacity (source);
  if (preamble.n_links != 0 && preamble.n_links != ff_sheet_n_rows (sheet))
    ff_import_notice (source->notices, _("<NUMBER OF LINKS> is %u, but the file lists %u."),
                      (guint) MIN (preamble.n_links, G_MAXUINT), ff_sheet_n_rows (sheet));
  return TRUE;
}

FfSheet *
ff_tntp_read_nodes (const char *name, const char *text, GPtrArray *notices,
                    GCancellable *cancellable, GError **error)
{
  g_autoptr (GString) line = g_string_new (NULL);
  Lines lines = { .at = text, .line = line };
  g_autoptr (FfSheet) sheet = ff_sheet_new (name);
  g_autofree char *header = NULL;
  g_auto (GStrv) names = NULL;
  Lines before = lines;

  for (; next_line (&lines) && !g_ascii_isdigit (*lines.line->str); before = lines)
    {
      g_free (header);
      header =
          g_utf8_make_valid (lines.line->str, (gssize) MIN (lines.line->len, MAX_HEADER_BYTES));
    }
  lines = before;

  /* Headers vary, and all have the id first. Only the order of the coordinates needs reading. */
  names = split_names (header != NULL ? header : "", "[~; \t]");
  if (!add_columns (sheet,
                    g_strv_length (names) >= 3 && ff_name_has_node_role (names[1], FF_ROLE_Y)
                        ? FF_KEYS ("node", names[1], "x")
                        : FF_KEYS ("node", "x", "y"),
                    G_MAXUINT, error))
    return NULL;
  ff_sheet_find_node_roles (sheet);
  if (!read_rows (sheet, &lines, notices, cancellable, error))
    return NULL;
  return g_steal_pointer (&sheet);
}
