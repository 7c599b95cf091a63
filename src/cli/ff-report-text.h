/* Writes an FfReport as tables for a terminal. */
#pragma once

#include "io/result/ff-report.h"

void ff_report_write_text (const FfReport *report, FfOutput *output);
