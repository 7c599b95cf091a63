/* Reads a result in the form of `solve --json --flows`, whichever program wrote it. Flows are read
 * one at a time, as the verifier asks for them. Members that it does not need are passed over. */
#pragma once

#include "solve/verify/ff-verify.h"

/* Flows make a result far larger than its network. */
#define FF_MAX_RESULT_SIZE ((gsize) G_MAXUINT32)

typedef struct _FfResultReader FfResultReader;

/* @network must outlive the reader. An error gives the place and the cause. A flow on a link that
 * @network lacks is a wrong result, and so an FF_VERIFY_ERROR, not a malformed one. */
FfResultReader *ff_result_reader_new (GBytes *bytes, const FfNetwork *network,
                                      GCancellable *cancellable, GError **error);
void ff_result_reader_free (FfResultReader *reader);
const FfClaim *ff_result_reader_claim (const FfResultReader *reader);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FfResultReader, ff_result_reader_free)
