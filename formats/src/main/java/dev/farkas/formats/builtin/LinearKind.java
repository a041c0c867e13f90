package dev.farkas.formats.builtin;

import static dev.farkas.formats.linear.ProgramFields.CROSSED_BOUNDS;
import static dev.farkas.formats.linear.ProgramFields.DUALS;
import static dev.farkas.formats.linear.ProgramFields.FARKAS;
import static dev.farkas.formats.linear.ProgramFields.RAY;
import static dev.farkas.formats.linear.ProgramFields.VALUES;

import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.linear.ProgramFields;
import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.formats.source.OpenText;
import dev.farkas.formats.text.Warnings;
import dev.farkas.linear.LinearCertificate;
import dev.farkas.linear.LinearCertificate.CrossedBounds;
import dev.farkas.linear.LinearCertificate.Feasible;
import dev.farkas.linear.LinearCertificate.Infeasible;
import dev.farkas.linear.LinearCertificate.IntegerInfeasible;
import dev.farkas.linear.LinearCertificate.IntegerOptimal;
import dev.farkas.linear.LinearCertificate.Optimal;
import dev.farkas.linear.LinearCertificate.Unbounded;
import dev.farkas.linear.LinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The kind {@code linear}: linear and integer programs. */
public final class LinearKind implements ProblemKind<LinearProgram, LinearCertificate> {
    public static final String NAME = "linear";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "a linear or integer program";
    }

    @Override
    public Class<LinearProgram> problemType() {
        return LinearProgram.class;
    }

    @Override
    public List<String> extensions() {
        return Format.allExtensions();
    }

    @Override
    public boolean recognises(String firstLine) {
        return Format.anyRecognises(firstLine);
    }

    @Override
    public LinearProgram read(ModelText text, ReadOptions options) throws IOException {
        return read(text, options, new QuadraticTerms(false));
    }

    /** Reads the linear part of a file, and collects the rest. */
    public static LinearProgram read(ModelText text, ReadOptions options, QuadraticTerms terms) throws IOException {
        Warnings warnings = OpenText.warnings(text);
        LinearProgram program = Format.read(text.extension(), OpenText.lines(text), warnings, terms);
        if (options.sense().isPresent()) warnings.withdraw(Warnings.SENSE);
        return options.sense().map(program::withSense).orElse(program);
    }

    @Override
    public Problem<?> readAny(ModelText text, ReadOptions options) throws IOException {
        QuadraticTerms terms = new QuadraticTerms(true);
        return terms.addedTo(read(text, options, terms), options.relax());
    }

    @Override
    public String digest(LinearProgram program) {
        return program.digest();
    }

    @Override
    public List<Field> store(LinearProgram program, LinearCertificate certificate) {
        if (certificate instanceof IntegerInfeasible) {
            throw new UsageException("the word of a search that there is no point leaves nothing to store;"
                    + " an exact solve sends its proof to a ProofSpool");
        }
        List<Field> fields = new ArrayList<>(fieldsOf(program, certificate));
        if (certificate instanceof CrossedBounds crossed) fields.add(ProgramFields.crossedIn(crossed.isRow()));
        return fields;
    }

    @Override
    public List<Field> answer(LinearProgram program, LinearCertificate certificate, Precision precision) {
        List<Field> fields = new ArrayList<>(fieldsOf(program, certificate));
        if (certificate instanceof Optimal optimal) {
            RealVector costs = reducedCosts(program, optimal.duals(), precision);
            fields.add(new Field.Vector("reduced_costs", null, program.variableNames(), costs));
        }
        return fields;
    }

    private static List<Field> fieldsOf(LinearProgram program, LinearCertificate certificate) {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        if (certificate instanceof Optimal optimal) {
            return List.of(
                    new Field.Vector(VALUES, "Values", variables, optimal.point()),
                    new Field.Vector(DUALS, null, rows, optimal.duals()));
        }
        if (certificate instanceof IntegerOptimal best) {
            return List.of(new Field.Vector(VALUES, "Values", variables, best.point()));
        }
        if (certificate instanceof IntegerInfeasible) return List.of();
        if (certificate instanceof Unbounded unbounded) {
            return ProgramFields.unbounded(variables, unbounded.point(), unbounded.ray());
        }
        if (certificate instanceof Feasible feasible) {
            return List.of(new Field.Vector(VALUES, "The best feasible point so far", variables, feasible.point()));
        }
        if (certificate instanceof Infeasible infeasible) {
            return List.of(ProgramFields.farkas(rows, infeasible.multipliers()));
        }
        CrossedBounds crossed = (CrossedBounds) certificate;
        String name = (crossed.isRow() ? rows : variables).get(crossed.index());
        return List.of(ProgramFields.crossedBounds(crossed.isRow(), name));
    }

    /** The program works in fractions only if all the duals are fractions. */
    private static RealVector reducedCosts(LinearProgram program, RealVector duals, Precision precision) {
        if (precision != Precision.EXACT) return program.reducedCosts(duals);
        RealVector.Builder fractions = RealVector.builder();
        for (int i = 0; i < duals.size(); i++) fractions.add(duals.exact(i));
        return program.reducedCosts(fractions.build());
    }

    @Override
    public LinearCertificate restore(LinearProgram program, Status claim, Fields fields) throws Mismatch {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        return switch (claim) {
            case OPTIMAL ->
                program.integerCount() > 0 && !fields.has(DUALS)
                        ? new IntegerOptimal(fields.vector(VALUES, variables))
                        : new Optimal(fields.vector(VALUES, variables), fields.vector(DUALS, rows));
            case UNBOUNDED -> new Unbounded(fields.vector(VALUES, variables), fields.vector(RAY, variables));
            case LIMIT -> new Feasible(fields.vector(VALUES, variables));
            case INFEASIBLE -> {
                Optional<String> crossed = fields.text(CROSSED_BOUNDS);
                if (crossed.isEmpty()) yield new Infeasible(fields.vector(FARKAS, rows));
                boolean isRow = ProgramFields.isCrossedInRow(fields);
                yield new CrossedBounds(isRow, (isRow ? rows : variables).indexOf(crossed.get()));
            }
            default -> throw Mismatch.unprovable(claim);
        };
    }

    @Override
    public Optional<LinearProgram> program(LinearProgram program) {
        return Optional.of(program);
    }
}
