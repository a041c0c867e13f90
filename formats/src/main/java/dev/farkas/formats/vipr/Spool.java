package dev.farkas.formats.vipr;

import dev.farkas.formats.text.Limits;
import dev.farkas.number.Rational;
import dev.farkas.proof.Axioms;
import dev.farkas.proof.Fact;
import dev.farkas.proof.LinearForm;
import dev.farkas.proof.Rule;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a proof on disk. VIPR wants their number first and each one's last use, so the file is written in a
 * second pass, which also leaves out every step that the last does not depend on. Memory holds 16 bytes a step.
 *
 * <p>A record is the rule, the number of premises, their indices, and then as text the constraint and each multiplier,
 * every one ended by a line feed.
 */
public final class Spool implements Closeable {
    private static final int BUFFER = 1 << 16;

    private final FileChannel file;
    private final ByteBuffer pending = ByteBuffer.allocate(BUFFER);
    private LinearForm objective = LinearForm.ZERO;
    private int axiomCount;
    private int steps;

    /** Where each record starts, and the last one ends. */
    private long[] starts = new long[1024];

    /** Opens a file in a folder. It goes when the spool is closed or the process ends. */
    public Spool(Path folder) throws IOException {
        file = FileChannel.open(
                Files.createTempFile(folder, ".farkas-", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Forgets all steps, and begins a proof from some axioms. */
    public void start(Axioms axioms) throws IOException {
        objective = axioms.objective();
        axiomCount = axioms.constraints().size();
        steps = 0;
        pending.clear();
        file.truncate(0);
    }

    /** Appends a step. */
    public void add(Fact derived, Rule rule, List<Fact> premises, List<Rational> multipliers) throws IOException {
        StringBuilder text = ViprText.append(new StringBuilder(), derived.relation(), objective)
                .append('\n');
        for (Rational multiplier : multipliers) text.append(multiplier).append('\n');
        ByteBuffer record = ByteBuffer.allocate(8 + 4 * premises.size() + text.length());
        record.putInt(ViprText.RULES.indexOf(rule)).putInt(premises.size());
        for (Fact premise : premises) record.putInt(premise.index());
        record.put(text.toString().getBytes(StandardCharsets.ISO_8859_1));
        if (steps + 1 == starts.length) starts = Arrays.copyOf(starts, 2 * starts.length);
        starts[steps + 1] = starts[steps] + record.capacity();
        steps++;
        if (record.capacity() > pending.remaining()) drain(pending);
        if (record.capacity() > pending.remaining()) {
            drain(record);
        } else {
            pending.put(record.flip());
        }
    }

    private void drain(ByteBuffer buffer) throws IOException {
        buffer.flip();
        while (buffer.hasRemaining()) file.write(buffer);
        buffer.clear();
    }

    private ByteBuffer read(int step) throws IOException {
        ByteBuffer record = ByteBuffer.allocate((int) (starts[step + 1] - starts[step]));
        while (record.hasRemaining()) {
            if (file.read(record, starts[step] + record.position()) < 0) {
                throw new IOException("the spool is cut short");
            }
        }
        return record.flip();
    }

    /** Writes the whole proof, whose last step shows that a point is optimal or, for null, that there is none. */
    public void write(Axioms axioms, @Nullable LinearForm optimum, Writer out) throws IOException {
        drain(pending);
        int[] lastUse = lastUses();
        int[] index = new int[steps];
        int next = axiomCount;
        for (int step = 0; step < steps; step++) index[step] = lastUse[step] < 0 ? -1 : next++;
        ViprText.writeHead(axioms, optimum, out);
        out.write("DER " + (next - axiomCount) + "\n");
        for (int step = 0; step < steps; step++) {
            if (index[step] < 0) continue;
            StringBuilder line = new StringBuilder("d").append(index[step]).append(' ');
            spell(read(step), index, line);
            out.append(
                    line.append(step == steps - 1 ? -1 : index[lastUse[step]]).append('\n'));
        }
    }

    /** Returns the last step that needs each step, or -1. Going backwards, that is the first one met. */
    private int[] lastUses() throws IOException {
        int[] lastUse = new int[steps];
        Arrays.setAll(lastUse, step -> step == steps - 1 ? step : -1);
        for (int step = steps - 1; step >= 0; step--) {
            if (lastUse[step] < 0) continue;
            ByteBuffer record = read(step).position(4);
            for (int left = record.getInt(); left > 0; left--) {
                int premise = record.getInt() - axiomCount;
                if (premise >= 0 && lastUse[premise] < 0) lastUse[premise] = step;
            }
        }
        return lastUse;
    }

    private void spell(ByteBuffer record, int[] index, StringBuilder line) {
        Rule rule = ViprText.RULES.get(record.getInt());
        int count = record.getInt();
        byte[] bytes = new byte[record.remaining() - 4 * count];
        record.get(record.position() + 4 * count, bytes);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int end = text.indexOf('\n');
        line.append(text, 0, end).append(" { ").append(ViprText.reason(rule));
        boolean weighted = rule == Rule.COMBINATION || rule == Rule.ROUNDING;
        if (weighted) line.append(' ').append(count);
        for (int k = 0, lineStart = 0; k < count; k++) {
            if (line.length() - lineStart > Limits.LINE_LENGTH / 4) {
                lineStart = line.append('\n').length();
            }
            int premise = record.getInt();
            line.append(' ').append(premise < axiomCount ? premise : index[premise - axiomCount]);
            if (!weighted) continue;
            int start = end + 1;
            end = text.indexOf('\n', start);
            line.append(' ').append(text, start, end);
        }
        line.append(" } ");
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
