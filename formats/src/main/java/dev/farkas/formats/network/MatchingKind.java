package dev.farkas.formats.network;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.sketch.Pictures;
import dev.farkas.linear.LinearProgram;
import dev.farkas.linear.Sense;
import dev.farkas.network.Indices;
import dev.farkas.network.Matching;
import dev.farkas.network.MatchingCertificate;
import dev.farkas.network.MatchingCertificate.Cover;
import dev.farkas.network.MatchingCertificate.OddSets;
import dev.farkas.number.RealVector;
import dev.farkas.picture.Picture;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The kind {@code matching}. Its fields count odd sets from 1, and have 0 for none. */
public final class MatchingKind extends NetworkKind<Matching, MatchingCertificate> {
    private static final String MATCHING_EDGES = "matching_edges";
    private static final String COVER = "cover";
    private static final String NODE_SETS = "node_sets";
    private static final String SET_PARENTS = "set_parents";
    private static final String SET_DUALS = "set_duals";

    /** Creates the kind. */
    public MatchingKind() {
        super("matching", "a heaviest or largest matching", Matching.class, "edge", ".edge");
    }

    @Override
    public Matching read(ModelText text, ReadOptions options) throws IOException {
        requireSense(Sense.MAXIMIZE, options);
        DimacsReader in = new DimacsReader(text, type);
        RealVector.Builder weights = RealVector.builder();
        for (int count = 1; in.next(); count++) {
            in.arc();
            if (in.hasWord()) in.number("a weight", weights);
            if (weights.size() != 0 && weights.size() != count) {
                throw text.fault("some edges have a weight, and some have none");
            }
        }
        return weights.size() == 0 ? Matching.largest(in.graph()) : Matching.heaviest(in.graph(), weights.build());
    }

    @Override
    public void write(Matching problem, Writer out) throws IOException {
        DimacsWriter lines = new DimacsWriter(out, type, problem.graph());
        lines.arcs('e', problem.isWeighted() ? new RealVector[] {problem.weights()} : new RealVector[0]);
    }

    @Override
    public String digest(Matching problem) {
        return problem.digest();
    }

    @Override
    public List<Field> store(Matching problem, MatchingCertificate certificate) {
        Field chosen = chosen(problem, certificate.edges());
        Field edges = numbers(MATCHING_EDGES, null, certificate.edges());
        if (certificate instanceof Cover cover) {
            return List.of(chosen, edges, numbers(COVER, "Nodes that touch every edge", cover.cover()));
        }
        OddSets proof = (OddSets) certificate;
        return List.of(
                chosen,
                edges,
                sequence(POTENTIALS, proof.potentials()),
                numbers(NODE_SETS, null, proof.nodeSets()),
                numbers(SET_PARENTS, null, proof.setParents()),
                sequence(SET_DUALS, proof.setDuals()));
    }

    private static Field.Labels chosen(Matching problem, Indices edges) {
        return pairs("matching", "Matched pairs", problem.graph(), edges);
    }

    @Override
    public MatchingCertificate restore(Matching problem, Status claim, Fields fields) throws Mismatch {
        if (claim != Status.OPTIMAL) throw Mismatch.unprovable(claim);
        Indices edges = arcs(fields, MATCHING_EDGES, problem.graph());
        requireAgreement(fields, chosen(problem, edges));
        if (fields.has(COVER)) return new Cover(edges, nodes(fields, COVER, problem.graph()));
        return new OddSets(
                edges,
                fields.sequence(POTENTIALS),
                sets(fields, NODE_SETS),
                sets(fields, SET_PARENTS),
                fields.sequence(SET_DUALS));
    }

    private static Indices sets(Fields fields, String name) throws Mismatch {
        double[] numbers = fields.sequence(name).toArray();
        if (Arrays.stream(numbers).anyMatch(number -> number < 0 || number != (int) number)) {
            throw new Mismatch("'" + name + "' must have whole numbers from 0");
        }
        return Indices.of(
                Arrays.stream(numbers).mapToInt(number -> (int) number - 1).toArray());
    }

    @Override
    public Optional<LinearProgram> program(Matching problem) {
        return Optional.of(problem.program());
    }

    @Override
    public Optional<Picture> picture(Matching problem, MatchingCertificate certificate) {
        return Pictures.of(problem, certificate);
    }
}
