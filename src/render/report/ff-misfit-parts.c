/* What limits a network: why it has no plan, or why no more fits. */
#include "render/report/ff-parts.h"

#include "render/ff-findings.h"
#include "render/network/ff-caption-text.h"

#include <glib/gi18n.h>

/* NULL if the diagnosis lacks the @cure. */
static const char *
describe_cure (FfTopic *topic, FfCure cure)
{
  const FfNetwork *cured = topic->diagnosis->cured[cure];

  if (cured == NULL)
    return NULL;
  switch (cure)
    {
    case FF_CURE_AMOUNT:
      return ff_topic_printf (
          topic, _("An amount of %s would fit."),
          ff_topic_amount (topic, topic->diagnosis->misfit == FF_MISFIT_TOO_LITTLE
                                      ? topic->diagnosis->min_amount
                                      : topic->diagnosis->max_amount));
    case FF_CURE_HORIZON:
      /* Translators: a moment such as "10:28" or "step 4". */
      return ff_topic_printf (
          topic, _("With time until %s, there would be a plan."),
          ff_topic_keep (topic, ff_caption_format_moment (topic->network, cured->horizon)));
    case FF_CURE_TRIM_MINIMUMS:
      return _(
          "It would do to keep the minimums only at the steps where flow can get there and away.");
    case FF_CURE_LOWER_MINIMUMS:
      return _("With each minimum lowered by what it is short, there would be a plan.");
    default:
      g_return_val_if_reached (NULL);
    }
}

void
ff_add_misfit_panel (FfTopic *topic, FfGalley *galley)
{
  FfGalley *panel = ff_galley_new_panel (galley);
  g_autofree char *misfit = ff_misfit_describe (topic->network, topic->frontier, topic->diagnosis);
  g_autofree char *advice = ff_misfit_advise (topic->diagnosis);

  ff_galley_add_text (panel, FF_TEXT_HEADLINE, ff_topic_printf (topic, "%s.", misfit));
  ff_galley_add_text (panel, FF_TEXT_BODY, _("No flow meets what is asked, so there is no plan."));
  for (FfCure cure = 0; cure < FF_N_CURES; cure++)
    {
      const char *help = describe_cure (topic, cure);

      if (help != NULL)
        ff_galley_add_item (panel, "•", panel->text_size, help);
    }
  if (advice != NULL)
    ff_galley_add_item (panel, "•", panel->text_size, advice);
  ff_galley_add_text (panel, FF_TEXT_SMALL, topic->proof.brief);
  ff_add_scenario_headlines (topic, panel);
  ff_galley_take_panel (galley, panel, ff_palette_get (FF_THEME_PRINT)->warning);
}

static const FfFlow *
full_links (const FfTopic *topic)
{
  return topic->diagnosis != NULL ? topic->diagnosis->bottleneck : topic->cut;
}

static const FfFlow *
shortfall (const FfTopic *topic)
{
  return topic->diagnosis != NULL ? topic->diagnosis->shortfall : NULL;
}

static gboolean
has_entries (const FfFlow *flow)
{
  return flow != NULL && flow->n_entries > 0;
}

gboolean
ff_has_bottleneck (const FfTopic *topic)
{
  return has_entries (full_links (topic)) || has_entries (shortfall (topic));
}

/* Takes @findings. */
static void
add_list (FfGalley *galley, const char *heading, GArray *findings)
{
  g_autoptr (FfPageTable) table = ff_page_table_new ();

  ff_page_table_add_text (table, heading);
  ff_page_table_add_text (table, "");
  ff_page_table_end_row (table, FALSE);
  for (guint i = 0; i < findings->len; i++)
    {
      const FfFinding *finding = &g_array_index (findings, FfFinding, i);

      ff_page_table_add_text (table, finding->name);
      ff_page_table_add_number (table, finding->detail != NULL ? finding->detail : "");
      ff_page_table_end_row (table, FALSE);
    }
  ff_galley_add_table (galley, table, NULL);
  g_array_unref (findings);
}

void
ff_add_findings (FfTopic *topic, FfGalley *galley)
{
  const FfNetwork *network = topic->network;
  const GArray *unfilled = topic->diagnosis != NULL ? topic->diagnosis->unfilled : NULL;

  if (has_entries (shortfall (topic)))
    add_list (galley, _("Minimums that are missed"),
              ff_findings_of_shortfall (network, shortfall (topic)));
  if (has_entries (full_links (topic)))
    add_list (galley, _("Links that are full"), ff_findings_of_cut (network, full_links (topic)));
  if (unfilled != NULL && unfilled->len > 0)
    add_list (galley, _("Sinks that could take more"), ff_findings_of_unfilled (network, unfilled));
}

void
ff_add_bottleneck_picture (FfTopic *topic, FfGalley *galley, double most_height)
{
  ff_topic_add_figure (topic, galley,
                       (FfFigureSpec){ .view = FF_FIGURE_NETWORK,
                                       .marks = full_links (topic),
                                       .marks_kind = FF_MARKS_BOTTLENECK,
                                       .shortfall = shortfall (topic),
                                       .show = FF_SHOW_CAPACITY,
                                       .totals = TRUE },
                       most_height);
}
