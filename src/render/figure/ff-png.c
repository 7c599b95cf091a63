#include "render/figure/ff-png.h"

#include <math.h>

/* The signature and the IHDR chunk, with which every file starts. */
#define HEADER_LENGTH 33
#define METRES_PER_INCH 0.0254
#define UNIT_METRE 1

static void
append_number (GString *chunk, guint32 number)
{
  const guint32 big_endian = GUINT32_TO_BE (number);

  g_string_append_len (chunk, (const char *) &big_endian, sizeof big_endian);
}

static guint32
crc_of (const char *bytes, gsize length)
{
  guint32 crc = G_MAXUINT32;

  for (gsize i = 0; i < length; i++)
    {
      crc ^= (guchar) bytes[i];
      for (guint bit = 0; bit < 8; bit++)
        crc = (crc >> 1) ^ ((crc & 1) != 0 ? 0xedb88320 : 0);
    }
  return ~crc;
}

void
ff_png_add_resolution (GString *png, double dpi)
{
  const guint32 per_metre = (guint32) fmax (round (dpi / METRES_PER_INCH), 1);
  g_autoptr (GString) chunk = g_string_new (NULL);

  g_return_if_fail (png->len > HEADER_LENGTH);

  append_number (chunk, 2 * sizeof per_metre + 1);
  g_string_append (chunk, "pHYs");
  append_number (chunk, per_metre);
  append_number (chunk, per_metre);
  g_string_append_c (chunk, UNIT_METRE);
  append_number (chunk, crc_of (chunk->str + sizeof (guint32), chunk->len - sizeof (guint32)));
  g_string_insert_len (png, HEADER_LENGTH, chunk->str, (gssize) chunk->len);
}
