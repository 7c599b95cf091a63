#include "io/import/ff-xml-guard.h"

#include "io/import/ff-import-report.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_DECLARATION_BYTES 200
#define MAX_NESTING 32
#define MAX_ATTRIBUTES 500

char *
ff_xml_declared_encoding (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);
  g_autofree char *start = g_strndup (size > 0 ? data : "", MIN (size, MAX_DECLARATION_BYTES));
  const char *name;

  start[strcspn (start, ">")] = '\0';
  name = strstr (start, "encoding");
  if (!g_str_has_prefix (start, "<?xml") || name == NULL)
    return NULL;
  name += strlen ("encoding");
  name += strspn (name, " =\"'");
  if (g_ascii_strncasecmp (name, "utf", 3) == 0)
    return NULL;
  return g_strndup (name, strspn (name, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-_."));
}

static gboolean
refuse (const char *name, const char *text, const char *place, const char *cause, GError **error)
{
  guint line = 1;

  for (; text < place; text++)
    line += *text == '\n';
  g_set_error_literal (error, FF_ERROR, FF_ERROR_LIMIT, cause);
  return ff_import_locate_error (name, line, error);
}

static gboolean
starts_with (const char *text, const char *prefix)
{
  for (; *prefix != '\0'; text++, prefix++)
    if (*text != *prefix)
      return FALSE;
  return TRUE;
}

/* The first ">" after @tag that closes with @ending, or the end of the text. */
static const char *
find_ending (const char *tag, const char *ending)
{
  const gsize before = strlen (ending) - 1;
  const char *at = tag;

  while (*at != '\0' && (*at != '>' || at < tag + before || !starts_with (at - before, ending)))
    at++;
  return at;
}

/* The ">" that closes @tag, or the end of the text. */
static const char *
find_tag_end (const char *tag, guint *n_attributes)
{
  const char *at = tag;
  char quote = 0;

  for (; *at != '\0' && (quote != 0 || *at != '>'); at++)
    if (*at == quote)
      quote = 0;
    else if (quote == 0 && (*at == '"' || *at == '\''))
      {
        quote = *at;
        (*n_attributes)++;
      }
  return at;
}

gboolean
ff_xml_check_limits (const char *name, const char *text, GError **error)
{
  gsize n_nodes = 0;
  gsize n_edges = 0;
  int depth = 0;

  for (const char *at = text; *at != '\0';)
    {
      const char *const tag = at;
      guint n_attributes = 0;

      if (*tag != '<')
        at++;
      else if (tag[1] == '?')
        at = find_ending (tag, "?>");
      else if (starts_with (tag, "<!--"))
        at = find_ending (tag, "-->");
      else if (starts_with (tag, "<![CDATA["))
        at = find_ending (tag, "]]>");
      else if (tag[1] == '!')
        {
          for (at = tag + 1; *at != '\0' && *at != '>'; at++)
            if (*at == '[' || *at == '<')
              return refuse (name, text, tag,
                             _("the document type declares entities or other markup, which are "
                               "not expanded"),
                             error);
        }
      else
        {
          at = find_tag_end (tag, &n_attributes);
          depth += tag[1] == '/' ? -1 : at[-1] != '/';
          n_nodes += starts_with (tag, "<node ") ? 1 : 0;
          n_edges += starts_with (tag, "<edge ") ? 1 : 0;
        }

      if (depth > MAX_NESTING)
        return refuse (name, text, tag, _("elements are nested more than 32 deep"), error);
      if (n_attributes > MAX_ATTRIBUTES)
        return refuse (name, text, tag, _("an element has more than 500 attributes"), error);
    }
  return ff_import_check_count (name, MAX (n_nodes, n_edges), error);
}
