/* Writes an FfReport as tables for a terminal. */
#pragma once

#include "io/result/ff-report.h"
#include "io/tables/ff-printer.h"

void ff_report_write_text (const FfReport *report, const FfPrinter *printer);
