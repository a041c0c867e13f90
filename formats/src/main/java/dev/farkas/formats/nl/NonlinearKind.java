package dev.farkas.formats.nl;

import static dev.farkas.formats.linear.ProgramFields.CROSSED_BOUNDS;
import static dev.farkas.formats.linear.ProgramFields.DUALS;
import static dev.farkas.formats.linear.ProgramFields.FARKAS;
import static dev.farkas.formats.linear.ProgramFields.RAY;
import static dev.farkas.formats.linear.ProgramFields.VALUES;

import dev.farkas.formats.builtin.Format;
import dev.farkas.formats.builtin.LinearKind;
import dev.farkas.formats.kind.Field;
import dev.farkas.formats.kind.Fields;
import dev.farkas.formats.kind.Mismatch;
import dev.farkas.formats.kind.ModelText;
import dev.farkas.formats.kind.ProblemKind;
import dev.farkas.formats.kind.ReadOptions;
import dev.farkas.formats.linear.ProgramFields;
import dev.farkas.formats.linear.QuadraticTerms;
import dev.farkas.nlp.KktResiduals;
import dev.farkas.nlp.NonlinearCertificate;
import dev.farkas.nlp.NonlinearCertificate.CrossedBounds;
import dev.farkas.nlp.NonlinearCertificate.Feasible;
import dev.farkas.nlp.NonlinearCertificate.Infeasible;
import dev.farkas.nlp.NonlinearCertificate.Kkt;
import dev.farkas.nlp.NonlinearCertificate.Unbounded;
import dev.farkas.nlp.NonlinearProgram;
import dev.farkas.number.RealVector;
import dev.farkas.problem.Precision;
import dev.farkas.problem.Problem;
import dev.farkas.problem.Status;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kind {@code nonlinear}. Its own files are AMPL's; quadratic programs also come from MPS and LP files. */
public final class NonlinearKind implements ProblemKind<NonlinearProgram, NonlinearCertificate> {
    private static final Pattern FIRST_LINE = Pattern.compile("[gb]\\d+(\\s+\\d+)+\\s*(#.*)?");

    @Override
    public String name() {
        return "nonlinear";
    }

    @Override
    public String description() {
        return "a nonlinear or quadratic program";
    }

    @Override
    public Class<NonlinearProgram> problemType() {
        return NonlinearProgram.class;
    }

    @Override
    public List<String> extensions() {
        return List.of(".nl");
    }

    @Override
    public boolean recognises(String firstLine) {
        return firstLine.length() < 1000 && FIRST_LINE.matcher(firstLine.trim()).matches();
    }

    @Override
    public NonlinearProgram read(ModelText text, ReadOptions options) throws IOException {
        if (Format.named(text.extension()).isEmpty()) return (NonlinearProgram) new NlReader(text).read(options, true);
        QuadraticTerms terms = new QuadraticTerms(true);
        return terms.quadratic(LinearKind.read(text, options, terms), options.relax());
    }

    @Override
    public Problem<?> readAny(ModelText text, ReadOptions options) throws IOException {
        return options.kind().isPresent() ? read(text, options) : new NlReader(text).read(options, false);
    }

    @Override
    public String digest(NonlinearProgram program) {
        return program.digest();
    }

    @Override
    public List<Field> store(NonlinearProgram program, NonlinearCertificate certificate) {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        if (certificate instanceof Kkt kkt) {
            boolean violated = kkt.claim() == Status.LOCALLY_INFEASIBLE;
            return List.of(
                    new Field.Vector(
                            VALUES, violated ? "Where the violation is stationary" : "Values", variables, kkt.point()),
                    new Field.Vector(
                            DUALS,
                            rows.isEmpty() ? null : violated ? "Weights of the rows" : "Multipliers",
                            rows,
                            kkt.duals()));
        }
        if (certificate instanceof Feasible feasible) {
            return List.of(new Field.Vector(VALUES, "The last feasible point", variables, feasible.point()));
        }
        if (certificate instanceof Unbounded unbounded) {
            return ProgramFields.unbounded(variables, unbounded.point(), unbounded.ray());
        }
        if (certificate instanceof Infeasible proof) {
            return List.of(ProgramFields.farkas(rows, proof.multipliers()));
        }
        CrossedBounds crossed = (CrossedBounds) certificate;

        String name = (crossed.isRow() ? rows : variables).get(crossed.index());
        return List.of(ProgramFields.crossedBounds(crossed.isRow(), name), ProgramFields.crossedIn(crossed.isRow()));
    }

    @Override
    public List<Field> answer(NonlinearProgram program, NonlinearCertificate certificate, Precision precision) {
        List<Field> fields = new ArrayList<>(store(program, certificate));
        if (certificate instanceof Kkt kkt && kkt.claim() != Status.LOCALLY_INFEASIBLE) {
            RealVector costs = program.reducedCosts(kkt.point(), kkt.duals());
            fields.add(new Field.Vector("reduced_costs", null, program.variableNames(), costs));
            KktResiduals faults = program.residuals(kkt.point(), kkt.duals());
            fields.add(new Field.Vector(
                    "kkt",
                    "Residuals of the first-order conditions",
                    List.of("stationarity", "feasibility", "signs", "complementarity"),
                    RealVector.of(
                            faults.stationarity(), faults.feasibility(), faults.signs(), faults.complementarity())));
        }
        return fields;
    }

    @Override
    public NonlinearCertificate restore(NonlinearProgram program, Status claim, Fields fields) throws Mismatch {
        List<String> variables = program.variableNames();
        List<String> rows = program.rowNames();
        return switch (claim) {
            case OPTIMAL, LOCALLY_OPTIMAL, STATIONARY, LOCALLY_INFEASIBLE ->
                new Kkt(claim, fields.vector(VALUES, variables), fields.vector(DUALS, rows));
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
}
