/* Points and lines as well-known text (WKT), the form in which a sheet's cell holds a shape. */
#pragma once

#include "model/ff-vector.h"

#include <glib.h>

/* Whether @text starts as a POINT, LINESTRING, MULTIPOINT or MULTILINESTRING does. */
gboolean ff_wkt_recognises (const char *text);

/* The pieces of a shape, each an array of FfVector; none if it is EMPTY. Parts that continue the
 * one before them are one piece. Heights, measures and an SRID are dropped. An error gives the
 * cause; the caller prefixes the place. */
GPtrArray *ff_wkt_read (const char *text, GError **error);
/* Appends the points of all the pieces to @points, an array of FfVector. FALSE, with nothing
 * appended, if @text is no shape. */
gboolean ff_wkt_read_line (const char *text, GArray *points);

/* A LINESTRING that reads back as exactly these points, of which there is at least one. */
char *ff_wkt_write_line (const FfVector *points, guint n_points);

/* The shortest text that reads back as @value, in @buffer of G_ASCII_DTOSTR_BUF_SIZE bytes. */
const char *ff_format_shortest (char *buffer, double value);
