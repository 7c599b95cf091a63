#include "model/ff-latex.h"

#include <glib/gi18n.h>
#include <string.h>

#define LATIN_MACRO "\\fflatin"
#define UNICODE_MACRO "\\ffunicode"
/* Two of one of these make a dash or a quotation mark. */
#define LIGATURE_CHARACTERS "-,'"
#define MATH(command) "$" command "$"

/* What pdfLaTeX needs to set a character. */
typedef enum
{
  NEEDS_NOTHING,
  NEEDS_T1,      /* the font encoding T1, where the default is OT1 */
  NEEDS_UNICODE, /* another engine */
} Need;

/* Both lists were found by compiling each character with LaTeX 2022. */
static const char t1_characters[] = "«»ÐÞðþĄąĐđĘęĮįŊŋŲųǪǫ‚„‹›";
static const char plain_characters[] =
    "ĀāĂăĆćĈĉĊċČčĎďĒēĔĕĖėĚěĜĝĞğĠġĢģĤĥĨĩĪīĬĭİıĲĳĴĵĶķĹĺĻļĽľŁłŃńŅņŇň"
    "ŌōŎŏŐőŒœŔŕŖŗŘřŚśŜŝŞşŠšŢţŤťŨũŪūŬŭŮůŰűŴŵŶŷŸŹźŻżŽžȘșȚțẞ"
    "‐‑‒–—‘’“”†‡•‰€™₩₫₱№℃";

static const struct
{
  gunichar character;
  const char *code;
} replacements[] = {
  { '#', "\\#" },
  { '$', "\\$" },
  { '%', "\\%" },
  { '&', "\\&" },
  { '_', "\\_" },
  { '{', "\\{" },
  { '}', "\\}" },
  { '\\', "\\textbackslash{}" },
  { '^', "\\textasciicircum{}" },
  { '~', "\\textasciitilde{}" },
  /* OT1 has other glyphs in these places, and babel makes shorthands of them. */
  { '"', "\\UseTextSymbol{T1}{\\textquotedbl}" },
  { '<', "\\textless{}" },
  { '>', "\\textgreater{}" },
  { '`', "\\textasciigrave{}" },
  { '|', "\\textbar{}" },
  /* At the start of a row, the \\ or the rule before it would take these for its options. */
  { '[', "{[}" },
  { ']', "{]}" },
  { '*', "{*}" },
  { 0x00A0, "~" },
  { 0x2009, "\\," },
  { 0x202F, "\\," },
  { L'…', "\\dots{}" },
  { L'·', MATH ("\\cdot") },
  { L'×', MATH ("\\times") },
  { L'−', MATH ("-") },
  { L'←', MATH ("\\leftarrow") },
  { L'→', MATH ("\\to") },
  { L'↔', MATH ("\\leftrightarrow") },
  { L'∞', MATH ("\\infty") },
  { L'≈', MATH ("\\approx") },
  { L'≠', MATH ("\\neq") },
  { L'≤', MATH ("\\leq") },
  { L'≥', MATH ("\\geq") },
};

/* From α to ω. Omicron has no command. */
static const char *const greek_letters[] = {
  "alpha", "beta",   "gamma",   "delta",  "varepsilon", "zeta", "eta",   "theta", "iota",
  "kappa", "lambda", "mu",      "nu",     "xi",         NULL,   "pi",    "rho",   "varsigma",
  "sigma", "tau",    "upsilon", "varphi", "chi",        "psi",  "omega",
};

static Need
need_of (gunichar character)
{
  if (g_utf8_strchr (t1_characters, -1, character) != NULL)
    return NEEDS_T1;
  if (character <= 0xFF || g_utf8_strchr (plain_characters, -1, character) != NULL)
    return NEEDS_NOTHING;
  return NEEDS_UNICODE;
}

static gboolean
is_blank (gunichar character)
{
  return g_unichar_iscntrl (character) || g_unichar_isspace (character);
}

static const char *
replacement_of (gunichar character)
{
  for (guint i = 0; i < G_N_ELEMENTS (replacements); i++)
    if (replacements[i].character == character)
      return replacements[i].code;
  return is_blank (character) ? " " : NULL;
}

/* The digit or minus sign that @character shows raised or lowered, or 0. */
static char
script_of (gunichar character, gboolean raised)
{
  const char *glyphs = raised ? "⁰¹²³⁴⁵⁶⁷⁸⁹⁻" : "₀₁₂₃₄₅₆₇₈₉₋";
  const char *found = character > 0x7F ? g_utf8_strchr (glyphs, -1, character) : NULL;

  return found != NULL ? "0123456789-"[g_utf8_pointer_to_offset (glyphs, found)] : '\0';
}

/* These append the run of characters of their kind at @text, and return where it ends. */

static const char *
append_script (GString *code, const char *text, gboolean raised)
{
  g_string_append (code, raised ? "$^{" : "$_{");
  for (; script_of (g_utf8_get_char (text), raised) != '\0'; text = g_utf8_next_char (text))
    g_string_append_c (code, script_of (g_utf8_get_char (text), raised));
  g_string_append (code, "}$");
  return text;
}

static gboolean
needs_unicode (gunichar character)
{
  return character > 0xFF && need_of (character) == NEEDS_UNICODE &&
         replacement_of (character) == NULL && script_of (character, TRUE) == '\0' &&
         script_of (character, FALSE) == '\0';
}

static const char *
append_unicode (GString *code, const char *text)
{
  const gunichar first = g_utf8_get_char (text);
  const char *end = text;
  int count = 0;

  for (; needs_unicode (g_utf8_get_char (end)); end = g_utf8_next_char (end))
    count++;

  /* A Greek letter on its own is a symbol, such as λ. */
  if (count == 1 && first >= L'α' && first <= L'ω' && greek_letters[first - L'α'] != NULL)
    g_string_append_printf (code, MATH ("\\%s"), greek_letters[first - L'α']);
  else
    {
      g_autofree char *marks = g_strnfill ((gsize) count, '?');

      g_string_append_printf (code, UNICODE_MACRO "{%.*s}{%s}", (int) (end - text), text, marks);
    }
  return end;
}

static const char *
append_next (GString *code, const char *text)
{
  const gunichar character = g_utf8_get_char (text);
  const char *next = g_utf8_next_char (text);
  const char *replacement = g_ascii_isalnum (*text) ? NULL : replacement_of (character);

  if (replacement != NULL)
    g_string_append (code, replacement);
  else if (character <= 0x7F)
    {
      g_string_append_c (code, *text);
      if (*next == *text && strchr (LIGATURE_CHARACTERS, *text) != NULL)
        g_string_append (code, "\\/");
    }
  else if (script_of (character, TRUE) != '\0' || script_of (character, FALSE) != '\0')
    return append_script (code, text, script_of (character, TRUE) != '\0');
  else if (needs_unicode (character))
    return append_unicode (code, text);
  else
    g_string_append_printf (code, need_of (character) == NEEDS_T1 ? LATIN_MACRO "{%.*s}" : "%.*s",
                            (int) (next - text), text);
  return next;
}

void
ff_latex_append_text (GString *code, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  /* pdfLaTeX has "é", but no accent that combines with the letter before it. */
  g_autofree char *composed = g_utf8_normalize (valid, -1, G_NORMALIZE_NFC);

  for (const char *at = composed; *at != '\0';)
    at = append_next (code, at);
}

char *
ff_latex_escape (const char *text)
{
  GString *code = g_string_new (NULL);

  ff_latex_append_text (code, text);
  return g_string_free (code, FALSE);
}

void
ff_latex_append_comment (GString *code, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  g_string_append (code, "% ");
  for (const char *at = valid; *at != '\0'; at = g_utf8_next_char (at))
    g_string_append_unichar (code, is_blank (g_utf8_get_char (at)) ? ' ' : g_utf8_get_char (at));
  g_string_append_c (code, '\n');
}

void
ff_latex_append_macros (GString *code, const char *body)
{
  /* Only LuaTeX and XeTeX have \Umathchar. */
  if (strstr (body, LATIN_MACRO "{") != NULL)
    g_string_append (code, "\\providecommand{" LATIN_MACRO "}[1]{{\\ifdefined\\Umathchar\\else"
                           "\\fontencoding{T1}\\selectfont\\fi#1}}%\n");
  if (strstr (body, UNICODE_MACRO "{") == NULL)
    return;
  ff_latex_append_comment (code, _("pdfLaTeX sets some characters here as “?”. Use LuaLaTeX or "
                                   "XeLaTeX, with a font that has them."));
  g_string_append (code,
                   "\\providecommand{" UNICODE_MACRO "}[2]{\\ifdefined\\Umathchar#1\\else#2%\n"
                   "  \\PackageWarning{flowfront}{Text is set as #2. Use LuaLaTeX or XeLaTeX}"
                   "\\fi}%\n");
}
