#include "io/ff-world-file.h"

#include "io/ff-read.h"
#include "io/ff-text.h"
#include "model/ff-error.h"

#include <glib/gi18n.h>
#include <string.h>

#define MAX_SIZE 4096
/* Larger than any coordinate on Earth, in millimetres. */
#define MAX_NUMBER 1e12
/* A turn of less than this share of a pixel, for each pixel, is rounding in the file. */
#define NEGLIGIBLE_TURN 1e-4

/* The lines of the file. The position is that of the middle of the top left pixel. */
enum
{
  PIXEL_X,
  TURN_Y,
  TURN_X,
  PIXEL_Y,
  POSITION_X,
  POSITION_Y,
  N_NUMBERS,
};

char *
ff_world_file_find (const char *picture_path)
{
  g_return_val_if_fail (picture_path != NULL, NULL);

  const char *dot = strrchr (picture_path, '.');

  if (dot == NULL || dot[1] == '\0' || strchr (dot, G_DIR_SEPARATOR) != NULL)
    return NULL;

  g_autofree char *stem = g_strndup (picture_path, (gsize) (dot - picture_path));
  g_autofree char *short_form = g_strdup_printf (".%c%cw", dot[1], dot[strlen (dot) - 1]);
  g_autofree char *long_form = g_strconcat (dot, "w", NULL);
  const char *const extensions[] = { short_form, long_form, ".wld" };

  for (guint i = 0; i < 2 * G_N_ELEMENTS (extensions); i++)
    {
      g_autofree char *extension =
          (i % 2 == 0 ? g_ascii_strdown : g_ascii_strup) (extensions[i / 2], -1);
      g_autofree char *path = g_strconcat (stem, extension, NULL);

      if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
        return g_steal_pointer (&path);
    }
  return NULL;
}

/* Takes either decimal mark: programs write these files in their user's locale. */
static gboolean
parse_numbers (const char *text, double numbers[N_NUMBERS], GError **error)
{
  g_auto (GStrv) words = g_strsplit_set (text, " \t\r\n", -1);
  guint count = 0;

  for (guint i = 0; words[i] != NULL; i++)
    {
      g_autofree char *word = g_strdelimit (g_strdup (words[i]), ",", '.');
      char *end;
      const double number = g_ascii_strtod (word, &end);

      if (*word == '\0')
        continue;
      if (*end != '\0' || isnan (number) || fabs (number) > MAX_NUMBER)
        {
          g_autofree char *excerpt = ff_text_excerpt (words[i], -1);

          g_set_error (error, FF_ERROR, FF_ERROR_INVALID, _("“%s” is not a coordinate"), excerpt);
          return FALSE;
        }
      if (count < N_NUMBERS)
        numbers[count] = number;
      count++;
    }
  if (count != N_NUMBERS)
    g_set_error (error, FF_ERROR, FF_ERROR_INVALID,
                 _("a world file has six numbers, and this one has %u"), count);
  return count == N_NUMBERS;
}

static gboolean
parse (GBytes *bytes, FfWorldFile *world, GError **error)
{
  g_autofree char *text = ff_text_decode_string (bytes, NULL, NULL, error);
  double numbers[N_NUMBERS] = { 0 };

  if (text == NULL || !parse_numbers (text, numbers, error))
    return FALSE;

  const FfVector pixel = { numbers[PIXEL_X], numbers[PIXEL_Y] };
  const gboolean is_turned = fabs (numbers[TURN_X]) > NEGLIGIBLE_TURN * fabs (pixel.x) ||
                             fabs (numbers[TURN_Y]) > NEGLIGIBLE_TURN * fabs (pixel.y);

  if (is_turned || pixel.x <= 0 || pixel.y == 0)
    {
      g_set_error_literal (error, FF_ERROR, FF_ERROR_INVALID,
                           _("the map is turned, mirrored or has no size"));
      return FALSE;
    }
  world->pixel = pixel;
  world->corner =
      ff_vector_along ((FfVector){ numbers[POSITION_X], numbers[POSITION_Y] }, pixel, -0.5);
  return TRUE;
}

gboolean
ff_world_file_read (const char *path, FfWorldFile *world, GError **error)
{
  g_return_val_if_fail (path != NULL && world != NULL, FALSE);

  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GBytes) bytes = ff_read_file (file, MAX_SIZE, NULL, error);
  g_autofree char *name = ff_file_display_name (file);

  if (bytes == NULL)
    return FALSE;
  if (parse (bytes, world, error))
    return TRUE;
  g_prefix_error (error, "%s: ", name);
  return FALSE;
}
