/* Before 4.12, GTK gives screen readers poor names for some of its own controls: "_Open Open" for a
 * button with a mnemonic, and "GtkToggleButton" for the part of a drop-down that takes the focus.
 */
#pragma once

/* Call once, after gtk_init(). Every such control is then mended as it appears. */
void ff_control_names_mend (void);
