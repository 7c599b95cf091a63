#include "cli/ff-draw-request.h"

#include "render/figure/ff-timeline.h"

#include <glib/gi18n.h>

/* Sets of views. */
#define FRONTIER (1U << FF_FIGURE_FRONTIER | 1U << FF_FIGURE_BOTH)
#define NETWORK (1U << FF_FIGURE_NETWORK | 1U << FF_FIGURE_BOTH)
#define LINKS (NETWORK | 1U << FF_FIGURE_TIME_SPACE)

/* The options whose text is parsed after GOptionContext has collected it. */
typedef struct
{
  char *view;
  char *format;
  char *show;
  char *route;
  char *step;
  char *dpi;
  char *width;
  char *height;
  char *text_size;
  char *size;
  char *font_size;
  char *seconds;
} Texts;

/* Indexed by FfFigureView. */
static const char *const view_names[] = { "frontier",   "network", "time-space",
                                          "cumulative", "both",    NULL };

static void
texts_clear (Texts *texts)
{
  char *all[] = { texts->view,      texts->format, texts->show,      texts->route,
                  texts->step,      texts->dpi,    texts->width,     texts->height,
                  texts->text_size, texts->size,   texts->font_size, texts->seconds };

  for (guint i = 0; i < G_N_ELEMENTS (all); i++)
    g_free (all[i]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Texts, texts_clear)

static gboolean
read_options (FfDrawRequest *request, Texts *texts, char **arguments, GError **error)
{
  const GOptionEntry entries[] = {
    { "view", 0, 0, G_OPTION_ARG_STRING, &texts->view,
      N_("frontier (the default), network, both, time-space or cumulative"), N_("VIEW") },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &request->output_path,
      N_("The file to write, ending in .png, .svg, .pdf, .tex or, for the animation, .gif"),
      N_("OUT") },
    { "format", 0, 0, G_OPTION_ARG_STRING, &texts->format,
      N_("png, svg, pdf, gif or tex, whatever the name of the file"), N_("FORMAT") },
    FF_CLI_CHOICE_ENTRIES (&request->choice),
    { "show", 0, 0, G_OPTION_ARG_STRING, &texts->show,
      N_("What the arcs say: flow, transit, capacity, cost1, cost2 or all (the default)"),
      N_("WHAT") },
    { "step", 0, 0, G_OPTION_ARG_STRING, &texts->step,
      N_("Show the network at this moment, not its totals"), "S" },
    { "every-step", 0, 0, G_OPTION_ARG_NONE, &request->output.every_step,
      N_("Write a PDF page, or a numbered file, for each step"), NULL },
    { "seconds", 0, 0, G_OPTION_ARG_STRING, &texts->seconds,
      N_("How long the motion of a GIF takes"), "S" },
    FF_CLI_OTHERS_ENTRIES (&request->others),
    { "route", 0, 0, G_OPTION_ARG_STRING, &texts->route, N_("Mark this route of the flow"), "R" },
    { "changes", 0, 0, G_OPTION_ARG_NONE, &request->changes,
      N_("Mark gains and losses against the previous point"), NULL },
    { "bottleneck", 0, 0, G_OPTION_ARG_NONE, &request->bottleneck,
      N_("Mark what limits the flow, and the minimums that are missed"), NULL },
    { "main-routes", 0, 0, G_OPTION_ARG_NONE, &request->spec.main_routes,
      N_("Draw only the main routes of a large flow against time"), NULL },
    { "no-flow", 0, 0, G_OPTION_ARG_NONE, &request->no_flow, N_("Leave out the flow"), NULL },
    { "no-values", 0, 0, G_OPTION_ARG_NONE, &request->spec.hide_values,
      N_("Leave out the values on arcs"), NULL },
    { "no-legend", 0, 0, G_OPTION_ARG_NONE, &request->spec.hide_legend,
      N_("Leave out the legend of the network"), NULL },
    { "size", 0, 0, G_OPTION_ARG_STRING, &texts->size,
      N_("column, double-column, slide, or millimetres such as 120 or 120x80"), N_("SIZE") },
    { "font-size", 0, 0, G_OPTION_ARG_STRING, &texts->font_size, N_("The size of text in points"),
      N_("POINTS") },
    { "text-size", 0, 0, G_OPTION_ARG_STRING, &texts->text_size,
      N_("The size of text, from 50 to 250 percent"), N_("PERCENT") },
    { "transparent", 0, 0, G_OPTION_ARG_NONE, &request->output.transparent,
      N_("Leave out the white background"), NULL },
    { "dpi", 0, 0, G_OPTION_ARG_STRING, &texts->dpi, N_("The resolution of a PNG (default 300)"),
      "D" },
    { "width", 0, 0, G_OPTION_ARG_STRING, &texts->width, N_("The width of a PNG or GIF in pixels"),
      "W" },
    { "height", 0, 0, G_OPTION_ARG_STRING, &texts->height,
      N_("The height of a PNG or GIF in pixels"), "H" },
    FF_CLI_PROBLEM_ENTRIES (&request->problem),
    G_OPTION_ENTRY_NULL,
  };
  g_auto (GStrv) operands = ff_cli_parse (
      arguments, _("FILE"), _("Draws a figure of a network or of its solution."), entries, error);

  if (operands != NULL)
    request->path = g_strdup (operands[0]);
  return operands != NULL;
}

static gboolean
parse_output (FfDrawRequest *request, const Texts *texts, GError **error)
{
  FfFigureOutput *output = &request->output;
  const gboolean has_pixel_size = texts->width != NULL || texts->height != NULL;
  guint format = 0;

  if (request->output_path == NULL)
    return ff_cli_refuse (error, _("name the file to write with -o, such as -o figure.svg"));
  if (!ff_cli_check_output (request->output_path, request->path, error) ||
      !ff_cli_others_check_output (&request->others, request->output_path, error) ||
      !ff_cli_parse_word ("--format", texts->format, ff_figure_extensions, &format, error))
    return FALSE;
  output->format = format;
  if (texts->format == NULL && !ff_figure_format_of_name (request->output_path, &output->format))
    return ff_cli_refuse (
        error, _("-o: end the name in .png, .svg, .pdf, .gif or .tex, or give --format"));

  if (!ff_figure_format_has_pixels (output->format) && (texts->dpi != NULL || has_pixel_size))
    return ff_cli_refuse (error, _("--dpi, --width and --height are for PNG and GIF only"));
  if (texts->dpi != NULL && has_pixel_size)
    return ff_cli_refuse (error, _("give either --dpi or a size in pixels, not both"));
  return ff_cli_parse_count ("--dpi", texts->dpi, FF_FIGURE_MIN_DPI, FF_FIGURE_MAX_DPI,
                             &output->dpi, error) &&
         ff_cli_parse_count ("--width", texts->width, 1, FF_FIGURE_MAX_SIDE, &output->width,
                             error) &&
         ff_cli_parse_count ("--height", texts->height, 1, FF_FIGURE_MAX_SIDE, &output->height,
                             error);
}

/* Like ff_cli_parse_count(), for a number that can have decimals. */
static gboolean
parse_number (const char *flag, const char *text, guint least, guint most, double *value,
              GError **error)
{
  FfDecimal number;

  if (text == NULL)
    return TRUE;
  if (!ff_cli_parse_quantity (flag, text, FF_QUANTITY_NUMBER, &number, error))
    return FALSE;
  *value = ff_decimal_to_double (number);
  return (*value >= least && *value <= most) ||
         ff_cli_refuse (error, _("%s: give a number from %u to %u"), flag, least, most);
}

static gboolean
parse_animation (FfDrawRequest *request, const Texts *texts, GError **error)
{
  FfFigureOutput *output = &request->output;
  const gboolean gif = output->format == FF_FORMAT_GIF;

  request->spec.animated = gif || output->every_step;
  if (gif && (output->every_step || output->transparent))
    return ff_cli_refuse (error, _("%s does not apply to a GIF"),
                          output->every_step ? "--every-step" : "--transparent");
  if (!gif && texts->seconds != NULL)
    return ff_cli_refuse (error, _("--seconds is for a GIF only"));
  if (request->spec.animated && texts->step != NULL)
    return ff_cli_refuse (error, _("--step does not apply to an animation, which has every step"));
  if (ff_figure_output_is_series (output) && g_str_equal (request->output_path, "-"))
    return ff_cli_refuse (error,
                          _("--every-step: numbered files need a name, such as -o step.png"));
  return parse_number ("--seconds", texts->seconds, FF_TIMELINE_MIN_SECONDS,
                       FF_TIMELINE_MAX_SECONDS, &output->seconds, error);
}

static gboolean
parse_size (FfFigureSize *size, const Texts *texts, GError **error)
{
  if (texts->size != NULL && !ff_figure_size_parse (texts->size, size))
    return ff_cli_refuse (error,
                          _("--size: give column, double-column or slide, or from %d to %d "
                            "millimetres, as in 120 or 120x80"),
                          FF_FIGURE_MIN_MILLIMETRES, FF_FIGURE_MAX_MILLIMETRES);
  if (texts->text_size != NULL && texts->font_size != NULL)
    return ff_cli_refuse (error, _("give either --font-size or --text-size, not both"));
  if (texts->text_size != NULL)
    size->text_points = 0;
  return parse_number ("--font-size", texts->font_size, FF_FIGURE_MIN_POINTS, FF_FIGURE_MAX_POINTS,
                       &size->text_points, error);
}

static gboolean
parse_look (FfDrawRequest *request, const Texts *texts, GError **error)
{
  FfFigureSpec *spec = &request->spec;
  guint view = spec->animated ? FF_FIGURE_NETWORK : FF_FIGURE_FRONTIER;
  guint show = request->output.format == FF_FORMAT_GIF ? FF_SHOW_FLOW : FF_SHOW_ALL;
  guint percent = 100;
  FfDecimal step = FF_DECIMAL_ZERO;

  /* A moment can lie between two steps, so it is any number, as a cost is. */
  if (!ff_cli_parse_word ("--view", texts->view, view_names, &view, error) ||
      !ff_cli_parse_word ("--show", texts->show, ff_show_keys, &show, error) ||
      !ff_cli_parse_count ("--text-size", texts->text_size, FF_FIGURE_MIN_TEXT_PERCENT,
                           FF_FIGURE_MAX_TEXT_PERCENT, &percent, error) ||
      !ff_cli_parse_quantity ("--step", texts->step, FF_QUANTITY_NUMBER, &step, error))
    return FALSE;

  if (spec->animated && view == FF_FIGURE_FRONTIER)
    return ff_cli_refuse (error, _("the frontier does not change over time; try --view both"));

  if (!ff_figure_format_suits (request->output.format, view, spec->animated))
    return ff_cli_refuse (error,
                          _("TikZ is for the network and the frontier, without --every-step"));

  spec->view = view;
  spec->show = show;
  spec->text_scale = percent / 100.0;
  spec->totals = texts->step == NULL;
  spec->time = ff_decimal_to_double (step);
  return parse_size (&spec->size, texts, error);
}

static gboolean
parse_choice (FfDrawRequest *request, const Texts *texts, GError **error)
{
  if ((texts->route != NULL) + request->changes + request->bottleneck > 1)
    return ff_cli_refuse (error, _("give only one of --route, --changes and --bottleneck"));

  return ff_cli_choice_read (&request->choice, &request->problem, error) &&
         ff_cli_parse_count ("--route", texts->route, 0, G_MAXINT, &request->route, error);
}

/* Refuses an option that the view ignores. --step is accepted for every view, with a notice. */
static gboolean
check_view (const FfDrawRequest *request, const Texts *texts, GError **error)
{
  const FfFigureSpec *spec = &request->spec;
  const char *others_flag = ff_cli_others_flag (&request->others);
  const struct
  {
    const char *flag;
    gboolean given;
    guint views;
  } options[] = {
    { others_flag, others_flag != NULL, FRONTIER },
    { "--route", request->route != FF_NONE, LINKS },
    { "--changes", request->changes, LINKS },
    { "--bottleneck", request->bottleneck, LINKS },
    { "--no-flow", request->no_flow, LINKS },
    { "--main-routes", spec->main_routes, 1U << FF_FIGURE_TIME_SPACE },
    { "--show", texts->show != NULL, NETWORK },
    { "--no-values", spec->hide_values, NETWORK },
    { "--no-legend", spec->hide_legend, NETWORK },
  };

  for (guint i = 0; i < G_N_ELEMENTS (options); i++)
    if (options[i].given && (options[i].views & 1U << spec->view) == 0)
      return ff_cli_refuse (error, _("%s does not apply to --view %s"), options[i].flag,
                            view_names[spec->view]);
  if (!spec->totals && (NETWORK & 1U << spec->view) == 0)
    ff_cli_notice (_("%s does not apply to --view %s"), "--step", view_names[spec->view]);
  return TRUE;
}

gboolean
ff_draw_request_parse (FfDrawRequest *request, char **arguments, GError **error)
{
  g_auto (Texts) texts = { 0 };

  *request = (FfDrawRequest){ .route = FF_NONE };
  return read_options (request, &texts, arguments, error) &&
         parse_output (request, &texts, error) && parse_animation (request, &texts, error) &&
         parse_look (request, &texts, error) && parse_choice (request, &texts, error) &&
         check_view (request, &texts, error);
}

void
ff_draw_request_clear (FfDrawRequest *request)
{
  ff_cli_choice_clear (&request->choice);
  g_free (request->path);
  g_free (request->output_path);
  ff_cli_others_clear (&request->others);
  ff_cli_problem_clear (&request->problem);
}
