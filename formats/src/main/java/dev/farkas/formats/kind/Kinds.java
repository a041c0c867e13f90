package dev.farkas.formats.kind;

import static dev.farkas.formats.text.Excerpt.quote;

import dev.farkas.linear.LinearProgram;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import dev.farkas.problem.Certificate;
import dev.farkas.problem.Problem;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.ServiceLoader;

/** An immutable catalogue of kinds of problem. No two share a name, a class of problem or an extension. */
public final class Kinds {
    private static final class Standard {
        static final Kinds INSTANCE = load();

        /** Creates no part but the kinds, so that a check runs no solver's code. */
        private static Kinds load() {
            Kinds kinds = new Kinds(List.of());
            for (ServiceLoader.Provider<Part> provider :
                    ServiceLoader.load(Part.class, Kinds.class.getClassLoader()).stream()
                            .toList()) {
                if (ProblemKind.class.isAssignableFrom(provider.type())) {
                    kinds = kinds.with((ProblemKind<?, ?>) provider.get());
                }
            }
            return kinds;
        }
    }

    private final List<ProblemKind<?, ?>> kinds;

    private Kinds(List<ProblemKind<?, ?>> kinds) {
        this.kinds = kinds;
    }

    /** Returns the kinds on Farkas's own class path or module path. */
    public static Kinds standard() {
        return Standard.INSTANCE;
    }

    /** Returns a copy that also has the kinds among a registry's parts. */
    public Kinds with(Registry registry) {
        Kinds result = this;
        for (ProblemKind<?, ?> kind : registry.parts(ProblemKind.class)) result = result.with(kind);
        return result;
    }

    /**
     * Returns a copy with one more kind, unless it is there already.
     *
     * @throws UsageException if it claims what another kind has, or its class of problem is not final
     */
    public Kinds with(ProblemKind<?, ?> kind) {
        String owner = kind.getClass().getName();
        for (ProblemKind<?, ?> other : kinds) {
            if (other.getClass() == kind.getClass()) return this;
            if (other.name().equals(kind.name())
                    || other.problemType() == kind.problemType()
                    || !Collections.disjoint(other.extensions(), kind.extensions())) {
                throw new UsageException(owner + " cannot take the name, the problems or an extension of the kind '"
                        + other.name() + "'");
            }
        }
        if (!Modifier.isFinal(kind.problemType().getModifiers())) {
            throw new UsageException(
                    "the problems of " + owner + " must be of a final class, so that nobody can replace their check");
        }
        List<ProblemKind<?, ?>> longer = new ArrayList<>(kinds);
        longer.add(kind.problemType() == LinearProgram.class ? 0 : longer.size(), kind);
        return new Kinds(List.copyOf(longer));
    }

    /** Returns the kinds, linear programs first. */
    public List<ProblemKind<?, ?>> all() {
        return kinds;
    }

    /**
     * Returns the kind of a name.
     *
     * @throws UsageException if there is none
     */
    public ProblemKind<?, ?> named(String name) {
        for (ProblemKind<?, ?> kind : kinds) {
            if (kind.name().equals(name)) return kind;
        }
        List<String> names = kinds.stream().map(Part::name).sorted().toList();
        throw new UsageException(
                "unknown kind of problem " + quote(name) + "; the choices are " + String.join(", ", names));
    }

    /**
     * Returns the kind of a problem.
     *
     * @throws UsageException if there is none
     */
    @SuppressWarnings("unchecked") // a kind whose problem type fits also has that type's certificates
    public <C extends Certificate> ProblemKind<Problem<C>, C> of(Problem<C> problem) {
        for (ProblemKind<?, ?> kind : kinds) {
            if (kind.problemType().isInstance(problem)) return (ProblemKind<Problem<C>, C>) kind;
        }
        throw new UsageException(
                "no kind of problem is registered for a " + problem.getClass().getSimpleName());
    }
}
