package dev.farkas.formats.certificate;

import dev.farkas.formats.kind.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * All that a certificate file holds. Stored files must open for ever, so a field's meaning never changes, and a file
 * that older releases would misjudge gets a higher {@link #FORMAT}.
 *
 * @param model the model's path from the certificate's folder, if that is known
 * @param options what the model was read with
 * @param evidence the certificate itself
 */
public record Document(@Nullable String model, ReadOptions options, Evidence evidence) {
    static final int FORMAT = 1;
}
