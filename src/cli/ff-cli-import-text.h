/* What `flowfront-cli import` says that it did. */
#pragma once

#include "io/import/ff-import.h"

char *ff_cli_describe_import (const FfImport *import, const FfImportSource *source);
