/* Writes an FfReport as tables for a terminal. */
#pragma once

#include "cli/ff-printer.h"
#include "io/result/ff-report.h"

void ff_report_write_text (const FfReport *report, const FfPrinter *printer);
