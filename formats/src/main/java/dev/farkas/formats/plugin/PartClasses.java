package dev.farkas.formats.plugin;

import dev.farkas.formats.text.TextFault;
import dev.farkas.plugin.Part;
import dev.farkas.plugin.Registry;
import dev.farkas.plugin.UsageException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Turns a plug-in's classes into registered parts, and finds their faults now rather than in the middle of a solve. */
public final class PartClasses {
    /** A name must survive {@code --set KEY=NAME}, and being the scope of {@code NAME.option}. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N}_-]*");

    private PartClasses() {}

    /** Tells whether a class is a part that could be chosen, as against a base class or a helper of one. */
    static boolean isPart(Class<?> type) {
        return Part.class.isAssignableFrom(type)
                && !Modifier.isAbstract(type.getModifiers())
                && !Modifier.isPrivate(type.getModifiers())
                && type.getCanonicalName() != null;
    }

    /** Returns a copy of the registry with a part for each class. */
    public static Registry register(Registry registry, List<Class<? extends Part>> types) throws TextFault {
        if (types.isEmpty()) {
            throw new TextFault("there is no part in it: no concrete class implements " + Part.class.getName()
                    + " or a kind of it, such as PrimalPricing or Solver");
        }
        Registry extended = registry;
        for (Class<? extends Part> type : types) {
            try {
                Supplier<Part> factory = factory(type);
                vetName(extended, factory.get());
                extended = extended.with(factory);
            } catch (UsageException fault) {
                throw new TextFault(String.valueOf(fault.getMessage()));
            } catch (RuntimeException | LinkageError crash) {
                throw new TextFault(type.getName() + " cannot be set up: " + describe(crash));
            }
        }
        return extended;
    }

    private static Supplier<Part> factory(Class<? extends Part> type) {
        Constructor<? extends Part> constructor;
        try {
            constructor = type.getDeclaredConstructor();
        } catch (NoSuchMethodException missing) {
            boolean inner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
            throw new UsageException(type.getName() + " needs a constructor with no arguments"
                    + (inner ? ", so it must be static" : "; a part gets its parameters through options()"));
        }
        constructor.setAccessible(true);
        return () -> {
            try {
                return constructor.newInstance();
            } catch (ReflectiveOperationException crash) {
                throw new UsageException("the constructor of " + type.getName() + " threw " + describe(crash));
            }
        };
    }

    private static void vetName(Registry registry, Part part) {
        String owner = part.getClass().getName();
        String name = Objects.toString(part.name(), "");
        if (!NAME.matcher(name).matches()) {
            throw new UsageException(owner + " cannot be named '" + name + "'; use letters, digits and hyphens");
        }
        for (Part other : registry.parts(Part.class)) {
            if (other.name().equals(name) && (isOfAKindWith(part, other) || isOfAKindWith(other, part))) {
                throw new UsageException("the name '" + name + "' of " + owner + " is taken by "
                        + other.getClass().getName() + "; have name() return another");
            }
        }
    }

    /** Parts of different kinds may share a name, as the primal and the dual {@code devex} do. */
    private static boolean isOfAKindWith(Part part, Part other) {
        List<Class<?>> kinds = new ArrayList<>();
        for (Class<?> type = part.getClass(); type != null; type = type.getSuperclass()) {
            kinds.addAll(List.of(type.getInterfaces()));
        }
        return kinds.stream()
                .anyMatch(kind -> kind != Part.class && Part.class.isAssignableFrom(kind) && kind.isInstance(other));
    }

    /** Describes what the plug-in's own code threw, and where. */
    private static String describe(Throwable thrown) {
        boolean wrapped = thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
        Throwable cause = wrapped ? Objects.requireNonNullElse(thrown.getCause(), thrown) : thrown;
        StackTraceElement[] stack = cause.getStackTrace();
        return cause + (stack.length > 0 && !(cause instanceof LinkageError) ? " at " + stack[0] : "");
    }
}
