/* What the files of the TikZ writer share. Places and lengths that they pass to each other are in
 * the user space of the picture's cairo context, as a painter has them. */
#pragma once

#include "render/ff-label.h"
#include "render/tex/ff-tikz.h"

/* Sets rows of two cells with a faint rule between them. */
#define FF_TIKZ_COLUMNS_MACRO "\\ffcolumns"

struct _FfTikz
{
  cairo_t *cr;
  double width; /* in millimetres */
  double height;
  double millimetres_per_unit;

  GString *colors; /* definitions */
  GString *styles;
  GString *body;
  GString *labels; /* of the current part, which follow its shapes */
  guint depth;     /* of scopes */
  guint weight;    /* the work for TeX: one for each command or corner */

  const char *part;
  gboolean has_heading;    /* the comment that starts the part has been written */
  GHashTable *color_names; /* a set of those defined */
  GHashTable *style_names; /* by kind and options */
  GHashTable *style_count; /* by kind */
  GHashTable *line_widths; /* the option in the style, by the other options */
  GHashTable *name_count;  /* how often a name was wanted again */
  GHashTable *places;      /* by name: its FfVector on the page, or NULL */
  GHashTable *place_names; /* by place */

  /* The last command, if it is one that the next can be joined to. */
  char *open_command;
  gsize open_end; /* the length of the body after it */
  guint open_parts;
  FfVector last_marker; /* on the page */
  const char *last_marker_style;
};

/* ff-tikz.c. Texts that are returned as const last as long as the picture. */

/* At most two decimals, with a point in every locale. */
void ff_tikz_append_number (GString *code, double value);
/* On the page: in millimetres, with y upwards. */
FfVector ff_tikz_to_page (const FfTikz *tikz, FfVector place);
double ff_tikz_to_millimetres (const FfTikz *tikz, double length);
/* Appends @before and a length, as in "line width=0.4mm". */
void ff_tikz_append_length (const FfTikz *tikz, GString *code, const char *before, double length);
/* "(12.5,3)", or the name of the coordinate there. */
void ff_tikz_append_place (const FfTikz *tikz, GString *code, FfVector place);
/* "([shift={(1,2)}]name)", or "(name)" for an @offset of next to nothing on the page. */
void ff_tikz_append_shifted (GString *code, const char *name, FfVector offset);
/* Appends @before and the name of a colour of the palette, or a mixture such as "ffflow!55". */
void ff_tikz_append_color (FfTikz *tikz, GString *code, const char *before, FfColor color);
/* "\fontsize{9}{10.8}\selectfont", for text that a painter sets at @size in user space. */
void ff_tikz_append_font (const FfTikz *tikz, GString *code, double size, gboolean bold);

/* The name of a style with these options: "ff KIND", or "ff KIND 2" for the next of that kind. */
const char *ff_tikz_style (FfTikz *tikz, const char *kind, const char *options);
/* A name made from @text that is safe in TikZ and new in this picture. Unless @place is NULL,
 * shapes with a corner there use it. */
const char *ff_tikz_take_name (FfTikz *tikz, const char *text, const FfVector *place);
/* Starts an indented line of the body, and returns the body. */
GString *ff_tikz_begin_line (FfTikz *tikz);
/* Ends the current part, and opens a scope or closes the last. */
void ff_tikz_begin_scope (FfTikz *tikz, const char *options);
void ff_tikz_end_scope (FfTikz *tikz);

/* ff-tikz-shapes.c */

/* An FfLabelFunc. */
void ff_tikz_add_label (const FfPlacedLabel *label, gpointer picture);
/* The part of user space that is not clipped away. */
FfRect ff_tikz_visible_box (const FfTikz *tikz);
