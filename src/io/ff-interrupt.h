/* Lets a command-line program be interrupted without leaving an unfinished file behind.
 *
 * It serves a program that writes one file at a time. Until ff_interrupt_catch() is called, the
 * other functions do nothing. */
#pragma once

#include <glib.h>

/* Catches SIGINT, SIGTERM and SIGHUP, unless they are ignored. The program still ends by the
 * signal, so its exit status is the usual one. */
void ff_interrupt_catch (void);

/* A signal that comes between these two takes effect at the second. From then on, a signal removes
 * the file at @unfinished, which can be NULL. They do not nest. */
void ff_interrupt_hold (void);
void ff_interrupt_release (const char *unfinished);
