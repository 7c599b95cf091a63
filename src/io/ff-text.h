/* Turns a text file into UTF-8, however it was saved. */
#pragma once

#include <glib.h>

typedef enum
{
  FF_ENCODING_UTF8,
  FF_ENCODING_UTF16,
  FF_ENCODING_UTF32,
  FF_ENCODING_WINDOWS_1252, /* a guess, which the user should be told of */
} FfEncoding;

/* Returns valid UTF-8 with no byte-order mark and no NUL; it is not terminated, and its data is
 * never NULL. Line ends are left as they are. An error gives the line and the cause; the caller
 * prefixes the file's name. @encoding can be NULL. */
GBytes *ff_text_decode (GBytes *bytes, FfEncoding *encoding, GError **error);
/* The same as a terminated string. It tries the @declared charset first, unless that is NULL. */
char *ff_text_decode_string (GBytes *bytes, const char *declared, FfEncoding *encoding,
                             GError **error);
/* The translated notice for FF_ENCODING_WINDOWS_1252. */
const char *ff_text_guess_notice (void);

/* The line, from 1, of the byte at @offset. */
guint ff_text_line_at (const char *text, gsize offset);
/* A user's text made fit to quote in a message: valid, on one line, and cut short if it is long.
 * @length is -1 for a terminated string. */
char *ff_text_excerpt (const char *text, gssize length);
