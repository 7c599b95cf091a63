/* Sets the C library's heap up for a run that may last only milliseconds. */
#pragma once

/* Call once, before any thread starts. It affects speed alone. */
void ff_set_up_heap (void);
