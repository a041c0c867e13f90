package dev.farkas.formats.certificate;

import dev.farkas.linear.Sense;
import org.jspecify.annotations.Nullable;

/**
 * All that a certificate file holds. Stored files must open for ever, so a field's meaning never changes, and a file
 * that older releases would misjudge gets a higher {@link #FORMAT}.
 *
 * @param model the model's path from the certificate's folder, if that is known
 * @param relax whether the model was read without its integer marks
 * @param sense the sense that replaced the model's own, if one did
 * @param evidence the certificate itself
 */
public record Document(
        @Nullable String model, boolean relax, @Nullable Sense sense, Evidence evidence) {
    static final int FORMAT = 1;
}
