#include "app/editor/ff-amount-row.h"

#include "app/common/ff-object.h"
#include "app/editor/ff-choice.h"
#include "app/editor/ff-field-row.h"
#include "app/editor/ff-value-entry.h"

#include <glib/gi18n.h>

struct _FfAmountRow
{
  GtkBox parent_instance;
  FfSubject *subject;
  GtkWidget *number; /* holds the field, and is shown while the amount is a number */
  GtkDropDown *choice;
  FfDecimal last_given;
};

G_DEFINE_FINAL_TYPE (FfAmountRow, ff_amount_row, GTK_TYPE_BOX)

static void
refresh (FfAmountRow *self)
{
  const FfNetwork *network = ff_subject_get_network (self->subject);
  const FfAmountKind kind = ff_network_amount_kind (network);

  if (kind == FF_AMOUNT_GIVEN)
    self->last_given = network->amount;
  ff_choice_show (self->choice, kind);
  ff_editor_set_visible (self->number, kind == FF_AMOUNT_GIVEN);
}

static void
on_chosen (gpointer data, guint option)
{
  FfAmountRow *self = data;
  const FfDecimal amounts[] = { [FF_AMOUNT_GIVEN] = self->last_given,
                                [FF_AMOUNT_LEAST] = FF_AMOUNT_VALUE_LEAST,
                                [FF_AMOUNT_MOST] = FF_AMOUNT_VALUE_MOST };

  ff_subject_set_value (self->subject, (FfField){ FF_MEMBER_AMOUNT },
                        &(FfFieldValue){ .number = amounts[option] });
  if (option == FF_AMOUNT_GIVEN)
    gtk_widget_child_focus (self->number, GTK_DIR_TAB_FORWARD);
}

/* Tab comes to the number before the choice, so that it goes straight on from the horizon. */
static gboolean
ff_amount_row_focus (GtkWidget *widget, GtkDirectionType direction)
{
  FfAmountRow *self = FF_AMOUNT_ROW (widget);
  const gboolean is_forward = direction == GTK_DIR_TAB_FORWARD;
  GtkWidget *first = is_forward ? self->number : GTK_WIDGET (self->choice);
  GtkWidget *second = is_forward ? GTK_WIDGET (self->choice) : self->number;

  if (!is_forward && direction != GTK_DIR_TAB_BACKWARD)
    return GTK_WIDGET_CLASS (ff_amount_row_parent_class)->focus (widget, direction);
  return (gtk_widget_get_focus_child (widget) != second &&
          gtk_widget_child_focus (first, direction)) ||
         gtk_widget_child_focus (second, direction);
}

static void
ff_amount_row_class_init (FfAmountRowClass *klass)
{
  GTK_WIDGET_CLASS (klass)->focus = ff_amount_row_focus;
}

static void
ff_amount_row_init (FfAmountRow *self)
{
  self->last_given = ff_quantity_default (FF_QUANTITY_AMOUNT);
  gtk_widget_add_css_class (GTK_WIDGET (self), "field-row");
}

GtkWidget *
ff_amount_row_new (FfSubject *subject, int title_chars)
{
  FfAmountRow *self = g_object_new (FF_TYPE_AMOUNT_ROW, NULL);
  const char *const options[] = { [FF_AMOUNT_GIVEN] = _("A number"),
                                  [FF_AMOUNT_LEAST] = _("What is asked for"),
                                  [FF_AMOUNT_MOST] = _("As much as fits"),
                                  NULL };

  self->subject = ff_hold (self, subject);
  self->number =
      g_object_new (ADW_TYPE_BIN, "child", ff_field_row_new (subject, "amount", 0), NULL);
  self->choice = ff_choice_new (options, _("How the Amount Is Chosen"), on_chosen, self);
  gtk_widget_set_name (GTK_WIDGET (self->choice), "amount-kind");
  gtk_box_append (GTK_BOX (self), ff_field_caption_new (_("Amount"), title_chars));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->choice));
  gtk_box_append (GTK_BOX (self), self->number);
  ff_connect (subject, "changed", G_CALLBACK (refresh), self);
  return GTK_WIDGET (self);
}
