#include "io/ff-text.h"
#include "io/io-support.h"
#include "model/ff-error.h"

typedef struct
{
  const char *data;
  gsize size;
  const char *expected; /* the text, or part of the error */
  FfEncoding encoding;
} Sample;

#define RAW(literal) literal, sizeof literal - 1

static void
test_decoding (void)
{
  static const Sample samples[] = {
    { RAW (""), "", FF_ENCODING_UTF8 },
    { RAW ("\xEF\xBB\xBF"), "", FF_ENCODING_UTF8 },
    { RAW ("Köln\r\n"), "Köln\r\n", FF_ENCODING_UTF8 },
    { RAW ("\xEF\xBB\xBFKöln"), "Köln", FF_ENCODING_UTF8 },
    { RAW ("\xFF\xFEK\0\xF6\0"), "Kö", FF_ENCODING_UTF16 },
    { RAW ("\xFE\xFF\0K\xD8\x3D\xDE\x9A"), "K🚚", FF_ENCODING_UTF16 },
    { RAW ("K\0\xF6\0l\0n\0"), "Köln", FF_ENCODING_UTF16 },
    { RAW ("\0K\0\xF6\0l\0n"), "Köln", FF_ENCODING_UTF16 },
    { RAW ("\0\0\xFE\xFF\0\0\0K"), "K", FF_ENCODING_UTF32 },
    { RAW ("K\xF6ln \x80"), "Köln €", FF_ENCODING_WINDOWS_1252 },
    /* The last two bytes happen to be a character of UTF-8 too. */
    { RAW ("\x84Gr\xFC\xDF\x93"), "„Grüß“", FF_ENCODING_WINDOWS_1252 },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (samples[i].data, samples[i].size);
      FfEncoding encoding;
      g_autoptr (GBytes) decoded = ff_text_decode (bytes, &encoding, NULL);
      g_autofree char *text = text_of (decoded);

      g_assert_cmpstr (text, ==, samples[i].expected);
      g_assert_cmpint (encoding, ==, samples[i].encoding);
    }
}

static void
test_damage (void)
{
  static const Sample samples[] = {
    { RAW ("\x89PNG\r\n\x1A\n\0\0\0\rIHDR"), "not a text file" },
    { RAW ("a long start\0and a long end"), "not a text file" },
    { RAW ("\xFF\xFEK\0\0\0"), "not a text file" },
    { RAW ("\xEF\xBB\xBFx\nK\xF6ln"), "line 2: the text is not valid UTF-8" },
    { RAW ("Köln\nMünchen\nK\xF6ln"), "line 3: the text is not valid UTF-8" },
    { RAW ("\xFF\xFEK\0\n\0x"), "line 2: the text is not valid UTF-16LE" },
    { RAW ("\xFF\xFE\n\0\n\0\x00\xDCx\0"), "line 3: the text is not valid UTF-16LE" },
    { RAW ("x\rx\r\x81"), "line 3: the text is not valid WINDOWS-1252" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (GBytes) bytes = g_bytes_new (samples[i].data, samples[i].size);
      g_autoptr (GError) error = NULL;

      g_assert_null (ff_text_decode (bytes, NULL, &error));
      g_assert_error (error, FF_ERROR, FF_ERROR_INVALID);
      assert_contains (error->message, samples[i].expected);
    }
}

static void
test_excerpt (void)
{
  g_autofree char *long_text = g_strnfill (1000, 'x');
  g_autofree char *cut = ff_text_excerpt (long_text, -1);
  g_autofree char *clean = ff_text_excerpt ("a\n\033[0m\xFF rest", 7);

  g_assert_cmpint (g_utf8_strlen (cut, -1), ==, 61);
  g_assert_true (g_str_has_suffix (cut, "…"));
  g_assert_cmpstr (clean, ==, "a  [0m\uFFFD");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/decoding", test_decoding);
  g_test_add_func ("/text/damage", test_damage);
  g_test_add_func ("/text/excerpt", test_excerpt);
  return g_test_run ();
}
